package org.panetherm.builder.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.panetherm.builder.Engine;
import org.panetherm.dsl.Finding;

/**
 * What building one file read and found.
 *
 * @param inputs a digest for each file that was asked for, missing ones included
 * @param pending whether a check still awaits its calculation
 * @param stored the digest of the file of results as the build left it
 */
record Build(
    Path source, Map<Path, String> inputs, List<Finding> findings, boolean pending, String stored) {
  /** Compressed, for the sake of the checksum that comes with it. */
  byte[] toBytes() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new DataOutputStream(new GZIPOutputStream(bytes))) {
      out.writeUTF(Engine.stamp());
      out.writeUTF(source.toString());
      out.writeInt(inputs.size());
      for (Map.Entry<Path, String> input : inputs.entrySet()) {
        out.writeUTF(input.getKey().toString());
        out.writeUTF(input.getValue());
      }
      out.writeInt(findings.size());
      for (Finding finding : findings) {
        out.writeBoolean(finding.isError());
        out.writeUTF(finding.code());
        out.writeUTF(Markers.shortened(finding.message()));
        out.writeUTF(finding.file().toString());
        out.writeInt(finding.line());
        out.writeInt(finding.column());
        out.writeInt(finding.offset());
        out.writeInt(finding.length());
      }
      out.writeBoolean(pending);
      out.writeUTF(stored);
    }
    return bytes.toByteArray();
  }

  /** Nothing comes of a file that is missing, damaged or from another version or other plugins. */
  static Optional<Build> read(Path file) {
    try (InputStream bytes = Files.newInputStream(file);
        var in = new DataInputStream(new GZIPInputStream(bytes))) {
      if (!in.readUTF().equals(Engine.stamp())) {
        return Optional.empty();
      }
      Path source = Path.of(in.readUTF());
      Map<Path, String> inputs = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        inputs.put(Path.of(in.readUTF()), in.readUTF());
      }
      List<Finding> findings = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        findings.add(
            new Finding(
                in.readBoolean() ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                in.readUTF(),
                in.readUTF(),
                Path.of(in.readUTF()),
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readInt()));
      }
      var build = new Build(source, inputs, findings, in.readBoolean(), in.readUTF());
      // Reading past the end verifies the checksum.
      return in.read() < 0 ? Optional.of(build) : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }
}
