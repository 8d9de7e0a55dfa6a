package plaid.maven;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import plaid.compiler.chart.Chart;

/**
 * Loads plaid-charts, which this plugin builds and so cannot depend on. It shares only the chart's
 * own classes with the plugin: the Plaid in it needs the runtime and the library in one loader, and
 * ELK must not meet Maven's Guava.
 */
final class ChartLoader extends URLClassLoader {
  private static final String SHARED = Chart.class.getPackageName() + ".";

  private ChartLoader(List<URL> jars) {
    super(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  static ChartLoader resolve(
      String version,
      RepositorySystem system,
      RepositorySystemSession session,
      List<RemoteRepository> repositories)
      throws MojoExecutionException {
    String artifact = "org.plaidlang:plaid-charts:" + version;
    CollectRequest wanted =
        new CollectRequest()
            .addDependency(new Dependency(new DefaultArtifact(artifact), "runtime"))
            .setRepositories(repositories);
    try {
      List<URL> jars = new ArrayList<>();
      for (ArtifactResult result :
          system
              .resolveDependencies(session, new DependencyRequest(wanted, null))
              .getArtifactResults()) {
        jars.add(result.getArtifact().getFile().toURI().toURL());
      }
      return new ChartLoader(jars);
    } catch (DependencyResolutionException | MalformedURLException e) {
      throw new MojoExecutionException(
          "cannot get "
              + artifact
              + ", which draws the charts\n  run mvn install in the Plaid checkout",
          e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return name.startsWith(SHARED)
        ? Chart.class.getClassLoader().loadClass(name)
        : super.findClass(name);
  }
}
