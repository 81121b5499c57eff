package org.panetherm.diff.state;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.panetherm.diff.DiffException;
import org.panetherm.text.Text;

/**
 * Finds the commit that a name of gitrevisions(7) means. JGit lacks several forms, and does not say
 * why a name fails, so it gets only refs and hashes.
 *
 * @param argument as the user wrote it, for messages
 */
public record RevisionNames(Repository repository, String argument) {
  private static final Pattern START = Pattern.compile("([^~^]*?)((?:@\\{[^}]*})*)([~^].*)?");
  private static final Pattern STEP =
      Pattern.compile("\\^\\{(?:commit|tree|tag|object|/([^}]*))?}|([~^])(\\d{0,9})");
  private static final String END = "((?:[^.{]|\\.(?!\\.)|\\{[^}]*})*+)";
  private static final Pattern RANGE = Pattern.compile(END + "(\\.\\.\\.?)" + END);
  private static final Pattern OWN_CHANGES = Pattern.compile("(.+)\\^(?:!|-(\\d*))");

  /** As for 'git diff', {@code A...B} starts at the merge base, which that name also stands for. */
  public static List<String> endsOfRange(String range) {
    Matcher own = OWN_CHANGES.matcher(range);
    if (own.matches()) {
      return List.of(own.group(1) + "^" + (own.group(2) == null ? "" : own.group(2)), own.group(1));
    }
    Matcher ends = RANGE.matcher(range);
    // A path such as ../old.glaz is no range.
    if (!ends.matches()
        || range.startsWith(":/")
        || ends.group(1).matches(".*[/\\\\]")
        || ends.group(3).matches("[/\\\\].*")) {
      return List.of();
    }
    return List.of(
        ends.group(2).equals("..") ? orHead(ends.group(1)) : range, orHead(ends.group(3)));
  }

  private static String orHead(String name) {
    return name.isEmpty() ? Constants.HEAD : name;
  }

  RevCommit commit(String revision) throws IOException, DiffException {
    if (revision.isEmpty()) {
      throw refusal(StateText.INDEX.of());
    }
    try (var walk = new RevWalk(repository)) {
      if (revision.startsWith(":/")) {
        return search(walk, repository.getRefDatabase().getRefs(), revision.substring(2));
      }
      Matcher range = RANGE.matcher(revision);
      if (range.matches() && range.group(2).equals("...")) {
        return mergeBase(walk, orHead(range.group(1)), orHead(range.group(3)));
      }
      if (!endsOfRange(revision).isEmpty()) {
        throw refusal(StateText.RANGE.of());
      }
      Matcher parts = START.matcher(revision);
      if (!parts.matches() || parts.group(1).isEmpty() && parts.group(2).isEmpty()) {
        throw unknown();
      }
      RevCommit commit = walk.parseCommit(start(parts.group(1), parts.group(2)));
      return parts.group(3) == null ? commit : follow(walk, commit, parts.group(3));
    } catch (AmbiguousObjectException e) {
      throw new DiffException(StateText.AMBIGUOUS.of(revision), e);
    } catch (IncorrectObjectTypeException e) {
      throw refusal(StateText.NO_COMMIT.of());
    } catch (RevisionSyntaxException | MissingObjectException e) {
      throw unknown();
    }
  }

  private ObjectId start(String name, String marks) throws IOException, DiffException {
    if (repository.resolve(Constants.HEAD) == null
        && (name.matches("@?|HEAD") || name.equals(repository.getBranch()))) {
      throw refusal(StateText.EMPTY_BRANCH.of(repository.getBranch()));
    }
    String named = name.equals("@") ? Constants.HEAD : name;
    ObjectId id =
        marks.isEmpty() ? repository.resolve(named) : new BranchMarks(this).resolve(named, marks);
    if (id == null && marks.isEmpty()) {
      // The name of a remote means its default branch.
      id = repository.resolve(Constants.R_REMOTES + named + "/" + Constants.HEAD);
    }
    if (id == null) {
      throw unknown();
    }
    return id;
  }

  private RevCommit follow(RevWalk walk, RevCommit start, String steps)
      throws IOException, DiffException {
    RevCommit commit = start;
    Matcher step = STEP.matcher(steps);
    for (int at = 0; at < steps.length(); at = step.end()) {
      if (!step.region(at, steps.length()).lookingAt()) {
        throw unknown();
      }
      if (step.group(1) != null) {
        walk.reset();
        walk.markStart(commit);
        commit = search(walk, List.of(), step.group(1));
      } else if (step.group(2) != null) {
        int count = step.group(3).isEmpty() ? 1 : Integer.parseInt(step.group(3));
        boolean generations = step.group(2).equals("~");
        for (int i = 0; i < (generations ? count : Math.min(count, 1)); i++) {
          commit = parent(walk, commit, generations ? 1 : count);
        }
      }
    }
    return commit;
  }

  private RevCommit parent(RevWalk walk, RevCommit commit, int number)
      throws IOException, DiffException {
    if (number > commit.getParentCount()) {
      String id = commit.abbreviate(Revisions.SHORT_ID).name();
      throw refusal(
          orShallow(
              number == 1 ? StateText.NO_PARENT.of(id) : StateText.NO_SUCH_PARENT.of(id, number)));
    }
    return walk.parseCommit(commit.getParent(number - 1));
  }

  /** The youngest commit whose message matches, or with "!-" before the text does not. */
  private RevCommit search(RevWalk walk, List<Ref> starts, String text)
      throws IOException, DiffException {
    for (Ref ref : starts) {
      if (ref.getObjectId() != null
          && walk.peel(walk.parseAny(ref.getObjectId())) instanceof RevCommit commit) {
        walk.markStart(commit);
      }
    }
    try {
      Pattern sought = Pattern.compile(text.replaceFirst("^!-|^!(?=!)", ""), Pattern.DOTALL);
      for (RevCommit commit = walk.next(); commit != null; commit = walk.next()) {
        if (sought.matcher(commit.getFullMessage()).find() != text.startsWith("!-")) {
          return commit;
        }
      }
    } catch (PatternSyntaxException e) {
      throw refusal(StateText.NO_PATTERN.of(text));
    }
    throw refusal(orShallow(StateText.NO_MATCH.of(text)));
  }

  private RevCommit mergeBase(RevWalk walk, String one, String other)
      throws IOException, DiffException {
    walk.setRevFilter(RevFilter.MERGE_BASE);
    walk.markStart(walk.parseCommit(commit(one)));
    walk.markStart(walk.parseCommit(commit(other)));
    RevCommit base = walk.next();
    if (base == null) {
      throw refusal(orShallow(StateText.NO_ANCESTOR.of()));
    }
    return base;
  }

  DiffException refusal(Text cause) {
    return new DiffException(StateText.UNUSABLE.of(argument, cause));
  }

  DiffException unknown() {
    return new DiffException(orShallow(StateText.UNKNOWN.of(argument)));
  }

  private Text orShallow(Text fault) {
    return Files.exists(repository.getCommonDirectory().toPath().resolve("shallow"))
        ? StateText.SHALLOW.of(fault)
        : fault;
  }
}
