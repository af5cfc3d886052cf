package io.waybill.service.codec;

/** Takes an event through the codec and the solver, in the order in which a worker does. */
final class Stages {
  final EventCodec codec;
  private final EventSolver solver;

  Stages(EventSettings settings) {
    codec = new EventCodec(settings);
    solver = new EventSolver(settings.defaults());
  }

  EncodedResult handle(byte[] value) {
    return handle(Events.raw(value));
  }

  EncodedResult handle(RawEvent event) {
    try {
      OpenEvent open = codec.open(event);
      return codec.encode(open, solver.solve(open.decode()));
    } catch (Rejection e) {
      return codec.reject(event, e);
    }
  }

  long heapEstimate(byte[] value) {
    return codec.open(Events.raw(value)).heapEstimate();
  }
}
