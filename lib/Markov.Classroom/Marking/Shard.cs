using System.Globalization;

namespace Markov.Classroom;

/// <summary>One of several equal parts of a class, numbered from 1.</summary>
internal sealed record Shard(int Number, int Of)
{
    public static Shard Whole { get; } = new(1, 1);

    public static Shard Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out var of)
        && number >= 1
        && number <= of
            ? new(number, of)
            : throw new HostingException(
                $"--shard takes i/n with i from 1 to n, such as 2/4, not {Wording.Quote(text)}."
            );

    /// <summary>Puts the shards' results together, once sure that they are all the parts of one run.</summary>
    public static ClassResults Merge(Master master, IEnumerable<string> folders)
    {
        var parts = folders
            .Select(folder =>
                (
                    Folder: folder,
                    Results: Stored.Read<ClassResults>(Path.Combine(folder, ClassResults.FileName))
                        ?? throw new HostingException(
                            $"{folder} has no {ClassResults.FileName}, so that shard has not finished. "
                                + $"Run it again: it resumes."
                        )
                )
            )
            .ToArray();
        var first = parts[0].Results;
        foreach (var (folder, results) in parts)
        {
            if (
                results.Master != master.Fingerprint
                || results.Batch != first.Batch
                || results.Shard.Of != first.Shard.Of
            )
            {
                throw new HostingException(
                    $"The shard in {folder} was graded with another master, other submissions or another n. "
                        + $"Grade every shard with the same arguments."
                );
            }
        }

        var missing = Enumerable
            .Range(1, first.Shard.Of)
            .Except(parts.Select(part => part.Results.Shard.Number))
            .Select(number => Invariant($"{number}/{first.Shard.Of}"))
            .ToArray();
        return missing.Length > 0
            ? throw new HostingException(
                $"Shard {Wording.List(missing)} is missing, so some students would have no marks. "
                    + $"Name the folder of every shard."
            )
            : first with
            {
                Shard = Whole,
                WasSandboxed = parts.All(part => part.Results.WasSandboxed),
                Students =
                [
                    .. parts
                        .DistinctBy(part => part.Results.Shard)
                        .SelectMany(part => part.Results.Students)
                        .OrderBy(result => result.Student, StringComparer.Ordinal),
                ],
            };
    }

    public IEnumerable<T> Take<T>(IEnumerable<T> all) => all.Where((_, index) => index % Of == Number - 1);
}
