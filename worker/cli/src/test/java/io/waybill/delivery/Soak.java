package io.waybill.delivery;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Marks a test that takes minutes and the whole machine. Such tests are opt-in, and take turns. */
@Tag("soak")
@ResourceLock("the machine")
@Retention(RetentionPolicy.RUNTIME)
@interface Soak {}
