# One service's image: docker build --build-arg SERVICE=results-service -t quenda/results-service:0.1.0 .
FROM eclipse-temurin:17-jdk AS build
WORKDIR /source
COPY . .
RUN ./mvnw -B -ntp -Dmaven.test.skip -am -pl results-service,optimizer-service,simulator-service package

FROM eclipse-temurin:17-jre
ARG SERVICE
COPY --from=build /source/${SERVICE}/target/quarkus-app /app
ENV QUARKUS_HTTP_HOST=0.0.0.0
ENV QUENDA_LOG_JSON=true
# It writes only to /tmp, so the root file system can be read-only. SQLite, for GeoPackages, unpacks
# its native library there, so /tmp must not be mounted noexec.
USER 10001:10001
ENTRYPOINT ["java", "--add-modules", "jdk.incubator.vector", "-XX:CompileCommand=quiet", "-XX:CompileCommand=dontinline,*VectorKernel::*", "-XX:MaxRAMPercentage=60", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/quarkus-run.jar"]
