package io.waybill.solver.internal.proof;

/** A broken rule, which means a defect in the solver. */
public final class CertificateFailure extends RuntimeException {
  /** Takes the rule, as a part of a sentence. */
  public CertificateFailure(String rule) {
    super(rule);
  }
}
