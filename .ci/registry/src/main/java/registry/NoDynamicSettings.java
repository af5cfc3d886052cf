package registry;

import io.apicurio.common.apps.config.DynamicConfigPropertyList;
import java.util.List;
import javax.enterprise.inject.Produces;

/** Stands in for the build step that lists the settings which the registry's console can change. */
public class NoDynamicSettings {
  @Produces
  DynamicConfigPropertyList none() {
    return new DynamicConfigPropertyList(List.of());
  }
}
