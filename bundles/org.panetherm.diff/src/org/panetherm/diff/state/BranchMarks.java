package org.panetherm.diff.state;

import java.io.IOException;
import java.text.ParseException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.BranchConfig;
import org.eclipse.jgit.lib.CheckoutEntry;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.ReflogEntry;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.util.GitTimeParser;
import org.panetherm.diff.DiffException;

/**
 * Follows what stands in braces behind an at sign: the upstream, the target of a push, an earlier
 * branch, or an entry of the reflog.
 */
final class BranchMarks {
  private static final Pattern MARK = Pattern.compile("@\\{([^}]*)}");

  private final RevisionNames names;
  private final Repository repository;

  BranchMarks(RevisionNames names) {
    this.names = names;
    repository = names.repository();
  }

  /** An empty name is the current branch. Returns null if the name is unknown. */
  ObjectId resolve(String name, String marks) throws IOException, DiffException {
    String ref = name;
    Matcher marked = MARK.matcher(marks);
    while (marked.find()) {
      String mark = marked.group(1).toLowerCase(Locale.ROOT);
      if (mark.matches("u|upstream")) {
        ref = fetched(upstream(branch(ref)));
      } else if (mark.equals("push")) {
        ref = fetched(pushTarget(branch(ref)));
      } else if (mark.matches("-[1-9]\\d{0,8}") && ref.isEmpty()) {
        ref = checkedOutBefore(Integer.parseInt(mark.substring(1)));
      } else if (marked.end() == marks.length()) {
        return logged(
            ref.isEmpty() ? repository.exactRef(Constants.HEAD).getLeaf() : repository.findRef(ref),
            mark);
      } else {
        throw names.unknown();
      }
    }
    return repository.resolve(ref);
  }

  private String branch(String name) throws IOException, DiffException {
    String full = name.matches("(HEAD)?") ? repository.getFullBranch() : Constants.R_HEADS + name;
    if (!full.startsWith(Constants.R_HEADS)) {
      throw names.refusal(StateText.DETACHED.of());
    }
    if (repository.exactRef(full) == null) {
      throw names.refusal(StateText.NO_BRANCH.of(name));
    }
    return full.substring(Constants.R_HEADS.length());
  }

  private String upstream(String branch) throws DiffException {
    String tracking = new BranchConfig(repository.getConfig(), branch).getTrackingBranch();
    if (tracking == null) {
      throw names.refusal(StateText.NO_UPSTREAM.of(branch));
    }
    return tracking;
  }

  private String pushTarget(String branch) throws DiffException {
    Config config = repository.getConfig();
    String remote =
        Stream.of(
                config.getString("branch", branch, "pushRemote"),
                config.getString("remote", null, "pushDefault"),
                config.getString("branch", branch, "remote"))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Constants.DEFAULT_REMOTE_NAME);
    String own = Constants.R_HEADS + branch;
    Optional<String> stated = mapped(remote, "push", own);
    String mode =
        stated.isPresent()
            ? "current"
            : Objects.toString(config.getString("push", null, "default"), "simple");
    if (mode.matches("upstream|tracking")) {
      return upstream(branch);
    }
    Optional<String> target = mapped(remote, "fetch", stated.orElse(own));
    if (mode.equals("simple") && !target.equals(Optional.of(upstream(branch)))
        || mode.equals("nothing")
        || target.isEmpty()) {
      throw names.refusal(StateText.NO_PUSH_TARGET.of(branch));
    }
    return target.get();
  }

  private Optional<String> mapped(String remote, String direction, String ref) {
    return Stream.of(repository.getConfig().getStringList("remote", remote, direction))
        .map(RefSpec::new)
        .filter(spec -> spec.matchSource(ref))
        .map(spec -> spec.expandFromSource(ref).getDestination())
        .filter(Objects::nonNull)
        .findFirst();
  }

  private String fetched(String ref) throws IOException, DiffException {
    if (repository.exactRef(ref) == null) {
      throw names.refusal(StateText.NOT_FETCHED.of(Repository.shortenRefName(ref)));
    }
    return ref;
  }

  private String checkedOutBefore(int count) throws IOException, DiffException {
    List<CheckoutEntry> checkouts =
        log(repository.exactRef(Constants.HEAD)).stream()
            .map(ReflogEntry::parseCheckout)
            .filter(Objects::nonNull)
            .toList();
    if (count > checkouts.size()) {
      throw names.refusal(StateText.FEW_CHECKOUTS.of(checkouts.size()));
    }
    return checkouts.get(count - 1).getFromBranch();
  }

  private ObjectId logged(Ref ref, String mark) throws IOException, DiffException {
    if (ref == null) {
      return null;
    }
    List<ReflogEntry> log = log(ref);
    if (mark.matches("\\d{1,8}")) {
      int count = Integer.parseInt(mark);
      ObjectId id =
          count == 0
              ? ref.getObjectId()
              : count <= log.size() ? log.get(count - 1).getOldId() : ObjectId.zeroId();
      if (ObjectId.zeroId().equals(id)) {
        throw names.refusal(
            StateText.SHORT_REFLOG.of(Repository.shortenRefName(ref.getName()), log.size()));
      }
      return id;
    }
    Instant time = time(mark);
    return log.stream()
        .filter(entry -> !entry.getWho().getWhenAsInstant().isAfter(time))
        .findFirst()
        .map(ReflogEntry::getNewId)
        .orElseThrow(
            () ->
                names.refusal(StateText.YOUNG_REFLOG.of(Repository.shortenRefName(ref.getName()))));
  }

  /** Where no time of day is given, git takes the present one and JGit midnight. */
  private Instant time(String mark) throws DiffException {
    try {
      if (mark.matches("\\d{4}-\\d\\d-\\d\\d([ t].+)?")) {
        String[] parts = mark.split("[ t]", 2);
        return LocalDate.parse(parts[0])
            .atTime(parts.length == 1 ? LocalTime.now() : LocalTime.parse(parts[1]))
            .atZone(ZoneId.systemDefault())
            .toInstant();
      }
      return GitTimeParser.parseInstant(mark.equals("yesterday") ? "1 day ago" : mark);
    } catch (ParseException | DateTimeParseException e) {
      throw names.refusal(StateText.UNKNOWN_MARK.of(mark));
    }
  }

  private List<ReflogEntry> log(Ref ref) throws IOException {
    return repository.getRefDatabase().getReflogReader(ref).getReverseEntries();
  }
}
