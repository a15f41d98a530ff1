package dev.faultcast.cli.cluster;

import dev.faultcast.cli.harness.Registry;
import dev.faultcast.cli.harness.Server;
import java.nio.file.Path;

/** The scenarios on the jar's own broker and Apicurio's registry, which need only Java. */
class EmbeddedClusterIT extends ClusterScenarios {
  @Override
  String startCluster(Path folder) {
    return own(new Registry(folder)).url();
  }

  @Override
  Server server(Path folder, String registry) {
    return new Server(folder, "--schema-registry", registry);
  }
}
