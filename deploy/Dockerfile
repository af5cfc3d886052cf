# Build from the repository's root: docker build -f deploy/Dockerfile -t waybill:0.2.0 .
FROM maven:3.9.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dquick -Dmaven.test.skip -pl worker/cli -am package

FROM eclipse-temurin:17.0.20_8-jre-jammy
# The local broker's libraries lie in lib/broker, and stay behind.
COPY --from=build /src/worker/cli/target/quick/waybill/bin/waybill /opt/waybill/bin/
COPY --from=build /src/worker/cli/target/quick/waybill/lib/*.jar /opt/waybill/lib/
COPY --from=build /src/worker/cli/target/quick/waybill/THIRD-PARTY.txt /opt/waybill/
# MIP engines share what the heap leaves. Lower this where problems have choices.
ENV WAYBILL_HEAP_PERCENT=70
ENV WAYBILL_HTTP_HOST=0.0.0.0
ENV WAYBILL_LOG_FORMAT=json
USER 10001:10001
EXPOSE 9464
HEALTHCHECK --interval=10s --start-period=30s CMD wget -q -O /dev/null "http://127.0.0.1:${WAYBILL_HTTP_PORT:-9464}/health/ready"
ENTRYPOINT ["/opt/waybill/bin/waybill"]
CMD ["worker"]
