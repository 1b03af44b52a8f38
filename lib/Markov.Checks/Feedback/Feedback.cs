using Markov.Display;

namespace Markov.Exercises;

/// <summary>A card for the student: a verdict, a hint, a worked solution or their progress.</summary>
public class Feedback : Result, IHasHtml
{
    internal Feedback(Banner banner, string title, IEnumerable<Block> body) =>
        (Banner, Title, Body) = (banner, title, [.. body]);

    internal Banner Banner { get; }

    internal string Title { get; }

    internal IReadOnlyList<Block> Body { get; private set; }

    /// <summary>C# to show below the body.</summary>
    internal string Code { get; init; } = "";

    internal IReadOnlyList<(Banner Status, string Title, string Id)> Checklist { get; init; } = [];

    /// <summary>What the student might do now, in small print.</summary>
    internal string? NextStep { get; init; }

    /// <summary>Adds to a card that has not been handed out yet.</summary>
    internal void Append(IEnumerable<Block> blocks) => Body = [.. Body, .. blocks];

    Markup IHasHtml.ToHtml() => CardView.Write(this);

    internal override IEnumerable<Block> Describe()
    {
        yield return new Block.Heading(
            Title.Length == 0 ? Banner.ToString() : string.Concat(Banner.ToString(), ": ", Title)
        );
        foreach (var block in Body)
        {
            yield return block;
        }

        if (Checklist.Count > 0)
        {
            yield return new Table(
                [],
                [.. Checklist.Select(line => new object[] { line.Status.ToString(), line.Title, line.Id })]
            );
        }

        if (Code.Length > 0)
        {
            yield return new Block.Paragraph($"In C#:\n{Code}");
        }

        if (NextStep is not null)
        {
            yield return new Block.Note(NextStep);
        }
    }
}
