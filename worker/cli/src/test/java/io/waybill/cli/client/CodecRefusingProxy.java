package io.waybill.cli.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.common.protocol.ApiKeys;
import org.apache.kafka.common.protocol.ByteBufferAccessor;
import org.apache.kafka.common.protocol.Errors;
import org.apache.kafka.common.record.internal.CompressionType;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.apache.kafka.common.requests.ProduceRequest;
import org.apache.kafka.common.requests.RequestHeader;
import org.apache.kafka.common.requests.RequestUtils;
import org.apache.kafka.common.requests.ResponseHeader;
import org.apache.kafka.common.utils.Utils;

/**
 * Stands before a real broker, and answers compressed records as Event Hubs does. Apache Kafka has
 * no setting that refuses a codec.
 */
final class CodecRefusingProxy implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  final AtomicInteger refusals = new AtomicInteger();
  private final ServerSocket server = new ServerSocket(0, 50, LOOPBACK);
  private final int brokerPort;

  CodecRefusingProxy(int brokerPort) throws IOException {
    this.brokerPort = brokerPort;
    inBackground(this::accept);
  }

  String address() {
    return "127.0.0.1:" + server.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // Each thread ends when its socket does.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private void accept() throws IOException {
    while (!server.isClosed()) {
      Socket client = server.accept();
      inBackground(() -> relay(client));
    }
  }

  private void relay(Socket client) throws IOException {
    try (client;
        Socket broker = new Socket(LOOPBACK, brokerPort)) {
      while (!server.isClosed()) {
        byte[] request = read(client);
        byte[] answer = refusal(ByteBuffer.wrap(request));
        if (answer == null) {
          write(broker, request);
          // The broker names itself in its answers, and clients must keep coming here.
          answer =
              new String(read(broker), ISO_8859_1)
                  .replace(encoded(brokerPort), encoded(server.getLocalPort()))
                  .getBytes(ISO_8859_1);
        }
        write(client, answer);
      }
    }
  }

  private byte[] refusal(ByteBuffer request) {
    RequestHeader header = RequestHeader.parse(request);
    if (header.apiKey() != ApiKeys.PRODUCE) {
      return null;
    }
    ProduceRequest produce =
        ProduceRequest.parse(new ByteBufferAccessor(request), header.apiVersion());
    if (produce.data().topicData().stream()
        .flatMap(topic -> topic.partitionData().stream())
        .map(partition -> ((MemoryRecords) partition.records()).firstBatch())
        .allMatch(batch -> batch.compressionType() == CompressionType.NONE)) {
      return null;
    }
    refusals.incrementAndGet();
    ResponseHeader reply = header.toResponseHeader();
    var body = produce.getErrorResponse(0, Errors.UNSUPPORTED_FOR_MESSAGE_FORMAT.exception());
    return Utils.toArray(
        RequestUtils.serialize(
            reply.data(), reply.headerVersion(), body.data(), header.apiVersion()));
  }

  private static String encoded(int port) {
    return "127.0.0.1" + new String(ByteBuffer.allocate(4).putInt(port).array(), ISO_8859_1);
  }

  private static byte[] read(Socket socket) throws IOException {
    DataInputStream in = new DataInputStream(socket.getInputStream());
    return in.readNBytes(in.readInt());
  }

  private static void write(Socket socket, byte[] frame) throws IOException {
    socket
        .getOutputStream()
        .write(ByteBuffer.allocate(4 + frame.length).putInt(frame.length).put(frame).array());
  }
}
