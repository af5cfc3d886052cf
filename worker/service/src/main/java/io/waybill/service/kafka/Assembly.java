package io.waybill.service.kafka;

import io.waybill.service.codec.EventHandler;
import io.waybill.service.metrics.Telemetry;
import io.waybill.service.solving.MemoryPlan;

/**
 * What the parts of one worker's delivery loop share.
 *
 * @param clients the configuration of its consumer and producer
 * @param topics where it reads and writes
 * @param handler what makes its replies
 * @param memory how it divides the heap
 * @param telemetry its meters and health
 */
public record Assembly(
    WorkerClients clients,
    Topics topics,
    EventHandler handler,
    MemoryPlan memory,
    Telemetry telemetry) {}
