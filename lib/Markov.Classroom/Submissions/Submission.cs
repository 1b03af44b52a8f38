namespace Markov.Classroom;

/// <summary>The one file that counts for a student.</summary>
/// <param name="Student">The name of its row in the results, which no other has.</param>
/// <param name="Id">The id whose numbers it is graded with; null if there is nothing to run.</param>
/// <param name="Sender">Who the learning platform says handed it in.</param>
/// <param name="File">The way to the file.</param>
/// <param name="Cells">Its cells.</param>
/// <param name="Notices">What was found before running it.</param>
internal sealed record Submission(
    string Student,
    string? Id,
    Sender? Sender,
    string File,
    IReadOnlyList<Cell> Cells,
    IReadOnlyList<Notice> Notices
)
{
    /// <summary>Sorts files by student. Every file ends up as a submission or is named in the notices of one.</summary>
    public static IReadOnlyList<Submission> Collate(IEnumerable<Upload> uploads, Master master, Roster? roster)
    {
        var chosen = uploads
            .Select(upload => new Attempt(upload, master))
            .GroupBy(Owner)
            .SelectMany(Separate)
            .Select(Choose)
            .ToArray();
        var byId = chosen.Where(attempt => attempt.TypedId is not null).ToLookup(attempt => attempt.TypedId!);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);

        // Whoever is shown to own an id has the first claim to it as the name of their row.
        var byClaim = chosen
            .OrderByDescending(attempt => IsConfirmed(attempt, roster))
            .ThenBy(attempt => attempt.TypedId is null)
            .ThenBy(attempt => attempt.Upload.Label, StringComparer.Ordinal);
        var submissions = new List<Submission>();
        foreach (var attempt in byClaim)
        {
            Attempt[] others = attempt.TypedId is { } typed ? [.. byId[typed].Where(other => other != attempt)] : [];
            var fallback = KnownId(attempt, roster) ?? attempt.Sender?.Label() ?? PlainLabel(attempt, master);
            var name = Claim(RowName(attempt, fallback, isShared: others.Length > 0, roster), taken);
            var id = attempt.Fitness == Fitness.Gradable ? attempt.TypedId ?? Desk.Normalize(fallback) : null;
            Notice[] notices = [.. attempt.Notices, .. Identity(attempt, id, others, master, roster)];
            submissions.Add(new(name, id, attempt.Sender, attempt.Upload.Label, attempt.Upload.Cells ?? [], notices));
        }

        return [.. submissions.OrderBy(submission => submission.Student, StringComparer.Ordinal)];
    }

    /// <summary>The one submission among files that are known to be one student's.</summary>
    /// <param name="uploads">The files.</param>
    /// <param name="master">The assignment.</param>
    /// <param name="owners">The ids that the student may have typed, the likeliest first; none if unknown.</param>
    public static Submission Single(IEnumerable<Upload> uploads, Master master, IReadOnlyList<string> owners)
    {
        var attempt = Choose(uploads.Select(upload => new Attempt(upload, master)));
        var id = attempt.TypedId ?? (owners.Count > 0 ? owners[0] : master.Name);
        if (
            attempt.Fitness == Fitness.Gradable
            && (attempt.TypedId is null || (owners.Count > 0 && !owners.Contains(id)))
        )
        {
            attempt.Notices.Add(attempt.TypedId is null ? NoId(id) : OtherId(id, owners[0]));
        }

        return new(
            id,
            attempt.Fitness == Fitness.Gradable ? id : null,
            null,
            attempt.Name,
            attempt.Upload.Cells ?? [],
            attempt.Notices
        );
    }

    /// <summary>The sender's id by the roster or by Blackboard's file name; null if neither gives it.</summary>
    private static string? KnownId(Attempt attempt, Roster? roster) =>
        roster?.Find(attempt.Sender)?.Id
        ?? (attempt.Sender?.Platform == Platform.Blackboard ? attempt.Sender.Name : null);

    private static string RowName(Attempt attempt, string fallback, bool isShared, Roster? roster)
    {
        // With no id in the notebook, there is only the sender or the file's name to go by.
        if (attempt.TypedId is not { } typed)
        {
            return fallback;
        }

        if (IsConfirmed(attempt, roster))
        {
            return typed;
        }

        // The marks belong to whoever handed the file in, whatever id they typed.
        if (KnownId(attempt, roster) is { } known)
        {
            return known;
        }

        // An id that several typed does not tell their rows apart.
        return isShared ? $"{typed} ({fallback})" : typed;
    }

    /// <summary>Takes a name for a row, with a number after it if it is taken already.</summary>
    private static string Claim(string wanted, HashSet<string> taken)
    {
        var stem = wanted.Clip(100);
        var name = stem;
        for (var copy = 2; !taken.Add(name); copy++)
        {
            name = Invariant($"{stem} #{copy}");
        }

        return name;
    }

    private static Notice NoId(string id) =>
        new($"The notebook has no id in Student(\"…\"). It was graded with the numbers of {Wording.Quote(id)}.");

    private static Notice OtherId(string id, string sender) =>
        new(
            $"The notebook has the id {Wording.Quote(id)}, but was handed in by {Wording.Quote(sender)}. "
                + $"It was graded with the numbers of the id in it."
        );

    // Without a platform's word, files are one student's only if they have the same id and their names agree.
    private static string Owner(Attempt attempt)
    {
        if (attempt.Sender is { } sender)
        {
            return $"{sender.Platform} {sender.Account}";
        }

        if (attempt.TypedId is not { } id)
        {
            return $"file {attempt.Upload.Label}";
        }

        var folder = string.Join('/', attempt.Upload.Path.SkipLast(1));
        return attempt.PathNames(id) ? $"id {id}" : $"stem {folder}/{attempt.Stem} {id}";
    }

    // Canvas's naming is loose enough for other files to fit it by chance, and then two students must not be taken for
    // one.
    private static IEnumerable<IEnumerable<Attempt>> Separate(IGrouping<string, Attempt> files) =>
        files.First().Sender?.Platform == Platform.Canvas
        && files.Select(file => file.TypedId).OfType<string>().Distinct().Count() > 1
            ? files.GroupBy(file => file.TypedId)
            : [files];

    private static Attempt Choose(IEnumerable<Attempt> files)
    {
        var ranked = files.OrderByDescending(file => file.Fitness).ThenByDescending(file => file.Age).ToArray();
        var (best, rest) = (ranked[0], ranked[1..].Where(file => file.Fitness != Fitness.Receipt).ToArray());
        var earlier = rest.Where(file => file.Fitness == Fitness.Gradable).ToArray();
        if (earlier.Length > 0)
        {
            var isDoubtful = earlier.Any(file => file.Age == best.Age || file.TypedId != best.TypedId);
            best.Notices.Add(
                new(
                    $"There were {Wording.Count(earlier.Length + 1, "attempt")}. The latest counts, "
                        + $"{best.Name}, and not {Wording.List(earlier.Select(file => file.Name))}.",
                    isDoubtful
                )
            );
        }

        var unused = rest.Except(earlier).ToArray();
        best.Notices.AddRange(
            unused
                .Take(5)
                .Select(file => new Notice(
                    $"{file.Name} was also handed in, and not graded. {file.Notices[0].Text}",
                    NeedsLook: file.Age.CompareTo(best.Age) > 0
                ))
        );
        if (unused.Length > 5)
        {
            best.Notices.Add(
                new($"So were {Wording.List(unused.Skip(5).Select(file => file.Name))}.", NeedsLook: false)
            );
        }

        return best;
    }

    private static string PlainLabel(Attempt attempt, Master master)
    {
        // Everyone's file may still have the handout's name, and then its folder says whose it is.
        if (attempt.Upload.Path is [.., var folder, _] && IsHandoutName(attempt, master))
        {
            return $"{folder}/{attempt.Stem}";
        }

        return attempt.Stem.Length > 0 ? attempt.Stem : attempt.Name;
    }

    private static bool IsHandoutName(Attempt attempt, Master master) =>
        attempt.Stem.Equals(master.Name, StringComparison.OrdinalIgnoreCase);

    private static bool IsConfirmed(Attempt attempt, Roster? roster) =>
        attempt.TypedId is { } id
        && (
            attempt.Sender is { } sender
                ? sender.Confirms(id) || roster?.Find(sender)?.Has(id) == true
                : attempt.PathNames(id)
        );

    private static IEnumerable<Notice> Identity(
        Attempt attempt,
        string? id,
        Attempt[] others,
        Master master,
        Roster? roster
    )
    {
        if (others.Length > 0)
        {
            yield return new(
                $"The id {Wording.Quote(attempt.TypedId)} is shared with "
                    + $"{Wording.List(others.Select(other => other.Upload.Label))}.",
                IsPrivate: true
            );
        }

        var (sender, listed) = (attempt.Sender, roster?.Find(attempt.Sender));
        if (id is null)
        {
            yield break;
        }

        if (attempt.TypedId is null)
        {
            yield return NoId(id);
        }
        else if (!IsConfirmed(attempt, roster) && (listed is not null || sender?.Platform == Platform.Blackboard))
        {
            yield return OtherId(id, listed?.Id ?? sender!.Name);
        }
        else if (roster is not null && roster.Find(id) is null)
        {
            yield return new($"The id {Wording.Quote(id)} is not on the roster.");
        }
        else if (sender is null && !attempt.PathNames(id) && !IsHandoutName(attempt, master) && roster is null)
        {
            yield return new(
                $"The id {Wording.Quote(id)} is not in the file's name, and there is no roster to check it against.",
                IsPrivate: true
            );
        }
        else if (
            sender is null
            && !attempt.PathNames(id)
            && roster?.People.FirstOrDefault(person => !person.Has(id) && attempt.PathNames(person.Id)) is { } named
        )
        {
            yield return new(
                $"The notebook has the id {Wording.Quote(id)}, but the file's name has {Wording.Quote(named.Id)}."
            );
        }
    }
}
