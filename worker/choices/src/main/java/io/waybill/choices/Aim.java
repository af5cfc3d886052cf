package io.waybill.choices;

/**
 * What the engine is asked for.
 *
 * @param isCost whether it is the best score, or else the most firm demand met
 * @param met the firm demand, in steps, that a plan must meet
 * @param meetsAll whether that is all of it
 * @param magnitude about the size of the scores that are to be told apart
 * @param isStrict whether flows are whole and tolerances tight, which is slower
 */
record Aim(boolean isCost, long met, boolean meetsAll, double magnitude, boolean isStrict) {}
