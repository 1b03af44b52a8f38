namespace Markov.Testing;

/// <summary>An answer that a student types, and the verdict that it must get.</summary>
/// <param name="Place">The file and the line.</param>
/// <param name="Question">The id of the question.</param>
/// <param name="Verdict">"right", "close", "wrong" or "unread".</param>
/// <param name="Typed">The text that is given to the check.</param>
/// <param name="Says">Words that the message must hold, or after a "!" must not. Empty if any message will do.</param>
internal sealed record AnswerRow(string Place, string Question, string Verdict, string Typed, string Says)
{
    public bool Fits(string message) =>
        Says.StartsWith('!')
            ? !message.Contains(Says[1..], StringComparison.Ordinal)
            : message.Contains(Says, StringComparison.Ordinal);
}

/// <summary>The rows of the files in tests/Answers, whose layout docs/testing.md gives.</summary>
internal static class AnswerTable
{
    private static readonly Lazy<AnswerRow[]> All = new(() =>
        [
            .. Directory
                .GetFiles(Repository.PathTo("tests", "Answers"), "*.txt")
                .Order(StringComparer.Ordinal)
                .SelectMany(Read),
        ]
    );

    public static IReadOnlyList<AnswerRow> Rows => All.Value;

    private static IEnumerable<AnswerRow> Read(string path)
    {
        string? question = null;
        foreach (var (index, line) in File.ReadLines(path).Index())
        {
            var place = FormattableString.Invariant($"{Path.GetFileName(path)}:{index + 1}");
            switch (line.Split(' ', 2, StringSplitOptions.TrimEntries))
            {
                case [""] or ["#", ..]:
                    break;
                case ["question", var id]:
                    question = id;
                    break;
                case ["right" or "close" or "wrong" or "unread", var rest] words when question is not null:
                    var parts = rest.Split("##", 2, StringSplitOptions.TrimEntries);
                    yield return new(
                        place,
                        question,
                        words[0],
                        parts[0].Replace('⏎', '\n'),
                        parts.ElementAtOrDefault(1) ?? ""
                    );
                    break;
                default:
                    throw new FormatException($"{place}: a line is a comment, a question, or a verdict and an answer.");
            }
        }
    }
}
