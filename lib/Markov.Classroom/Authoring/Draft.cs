using System.Globalization;
using System.Text.RegularExpressions;

namespace Markov.Classroom;

/// <summary>Writes a first master from the problem bank.</summary>
internal static partial class Draft
{
    // A paragraph for each topic: its name, statements, and an expression that solves the problem p with any numbers.
    // A master needs a solution of its own, since the bank's never enter the process that runs a notebook.
    private static readonly Dictionary<string, string[]> Solutions = Stored
        .Resource("bank-solutions.txt")
        .Split("\n\n")
        .Select(paragraph => paragraph.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        .ToDictionary(parts => parts[0], parts => parts[1..]);

    /// <param name="name">The assignment's name.</param>
    /// <param name="choices">Chapters such as "3", ranges such as "1-4", and topics by name.</param>
    public static Notebook Write(string name, IEnumerable<string> choices)
    {
        if (!Master.ValidName().IsMatch(name))
        {
            throw new HostingException(
                $"The file's name becomes the assignment's, and {Wording.Quote(name)} cannot. "
                    + $"Use only letters, digits, dots, hyphens and underscores."
            );
        }

        var topics = choices
            .SelectMany(choice =>
                choice.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            .SelectMany(Topics)
            .Distinct();
        return new([
            .. Opening(name, name),
            .. topics.SelectMany((topic, i) => Question(topic, i + 1)),
            Code("Answers()"),
        ]);
    }

    /// <summary>The cells that every master starts with.</summary>
    public static IReadOnlyList<Cell> Opening(string name, string title) =>
        Dib.Parse(
            Stored
                .Resource("opening.dib")
                .Replace("{name}", name, StringComparison.Ordinal)
                .Replace("{title}", title, StringComparison.Ordinal)
        ).Cells;

    private static Cell Code(string source) => new(Languages.CSharp, source);

    private static IEnumerable<Topic> Topics(string choice)
    {
        if (Chapters().Match(choice) is not { Success: true } range)
        {
            return
            [
                Topic.Find(choice)
                    ?? throw new HostingException(
                        $"{Wording.Quote(choice)} is neither a chapter nor a "
                            + $"topic.{Wording.DidYouMean(choice, Topic.All.Select(topic => topic.Name))} The "
                            + $"topics are {string.Join(", ", Topic.All.Select(topic => topic.Name))}."
                    ),
            ];
        }

        int[] ends =
        [
            .. range.Groups["end"].Captures.Select(end => int.Parse(end.Value, CultureInfo.InvariantCulture)),
        ];
        return ends[0] >= 1 && ends[0] <= ends[^1] && ends[^1] <= Topic.All[^1].Chapter
            ? Topic.All.Where(topic => topic.Chapter >= ends[0] && topic.Chapter <= ends[^1])
            : throw new HostingException(
                Invariant($"There is no chapter {choice}. They run from 1 to {Topic.All[^1].Chapter}.")
            );
    }

    private static Cell[] Question(Topic topic, int number)
    {
        var (problem, answer) = (Invariant($"problem{number}"), Invariant($"answer{number}"));
        var steps = Array.ConvertAll(Solutions[topic.Name], step => TheProblem().Replace(step, $"{problem}."));
        return
        [
            new(Languages.Markdown, Invariant($"### {number}. {topic.Title} [{topic.Name}, 2 points]")),
            Code($"var {problem} = FromBank(\"{topic.Name}\", topic: \"{topic.Name}\");\n{problem}"),
            Code(
                string.Join(
                    '\n',
                    [
                        "// BEGIN SOLUTION",
                        .. steps[..^1],
                        $"var {answer} = {steps[^1]};",
                        "// END SOLUTION",
                        $"Answer(\"{topic.Name}\", {answer})",
                    ]
                )
            ),
        ];
    }

    [GeneratedRegex("^(?<end>[0-9]{1,3})(-(?<end>[0-9]{1,3}))?$")]
    private static partial Regex Chapters();

    [GeneratedRegex(@"\bp\.")]
    private static partial Regex TheProblem();
}
