package org.panetherm.diff;

import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.util.SystemReader;

/**
 * Keeps JGit to reading. Left alone, it starts {@code git} to find the system's settings, measures
 * the file system's clock with files in {@code .git}, and saves the result in the user's home.
 */
public final class GitSettings {
  private GitSettings() {}

  /** Applies to the whole process: do not call it in an Eclipse where EGit shares JGit. */
  public static synchronized void readOnly() {
    if (!(SystemReader.getInstance() instanceof Reader)) {
      SystemReader.setInstance(new Reader(SystemReader.getInstance()));
    }
  }

  private static final class Reader extends SystemReader.Delegate {
    private final StoredConfig settings = new Settings();

    Reader(SystemReader system) {
      super(system);
    }

    @Override
    public StoredConfig getUserConfig() {
      return settings;
    }

    @Override
    public StoredConfig getSystemConfig() {
      return settings;
    }

    @Override
    public StoredConfig getJGitConfig() {
      return settings;
    }
  }

  /** Held in memory, and empty but for the coarsest clock that a file system has, that of FAT. */
  private static final class Settings extends StoredConfig {
    @Override
    public String getString(String section, String subsection, String name) {
      return section.equals("filesystem") && name.equals("timestampResolution")
          ? "2 seconds"
          : super.getString(section, subsection, name);
    }

    @Override
    public void load() {
      // There is no file behind these settings.
    }

    @Override
    public void save() {
      // There is no file behind these settings.
    }
  }
}
