using Markov.Display;

namespace Markov.Checks;

/// <summary>Feedback as HTML. Words between backticks are set as code.</summary>
internal static class CardView
{
    private static readonly Markup Style = ReadStyle();

    public static Markup Write(Feedback card)
    {
        var head = Markup.Of($"<p class='mk-head'>{Status(card.Banner)} <span class='mk-note'>{card.Title}</span></p>");
        var body = card.Body.Select(block =>
            block is Block.Paragraph paragraph
                ? Markup.Of($"<p>{Write(paragraph.Text)}</p>")
                : HtmlWriter.Write([block])
        );
        var lines = card.Checklist.Select(line => ChecklistLine(line.Status, line.Title, line.Id));
        var checklist = card.Checklist.Count == 0 ? null : Checklist(lines);
        var code = card.Code.Length == 0 ? null : Markup.Of($"<p class='mk-note'>In C#:</p><pre>{card.Code}</pre>");
        var nextStep = card.NextStep is null ? null : Markup.Of($"<p class='mk-note'>{Write(card.NextStep)}</p>");
        var content = Markup.Of($"{head}{body}{checklist}{code}{nextStep}");
        return $"<style>{Style}</style><div class='mk-card {card.Banner.Tone}'>{content}</div>";
    }

    private static Markup Checklist(IEnumerable<Markup> lines) =>
        $"<table class='mk-list'><tbody>{lines}</tbody></table>";

    private static Markup ChecklistLine(Banner status, string title, string id) =>
        $"<tr><td class='{status.Tone}'>{Status(status)}</td><td>{title}</td><td><code>{id}</code></td></tr>";

    private static Markup Status(Banner banner) =>
        $"<span class='mk-sign' aria-hidden='true'>{banner.Sign}</span> <b>{banner.Words}</b>";

    private static Markup Write(Prose prose)
    {
        var (html, inCode) = (Markup.Empty, false);
        foreach (var part in prose.Parts)
        {
            if (part is not string words)
            {
                // A state's dot stays on the line of its name.
                html.AppendFormatted(
                    part is State state
                        ? Markup.Of($"<span class='mk-state'>{HtmlWriter.Write(state)}</span>")
                        : HtmlWriter.Write((Prose)$"{part}")
                );
                continue;
            }

            foreach (var (i, run) in words.Split('`').Index())
            {
                inCode ^= i > 0;
                var tag = Markup.Trusted(inCode ? "<code>" : "</code>");
                html.AppendFormatted(Markup.Of($"{(i == 0 ? null : tag)}{run}"));
            }
        }

        return $"{html}{(inCode ? Markup.Trusted("</code>") : null)}";
    }

    private static Markup ReadStyle()
    {
        // A line that is indented twice goes on from the one before.
        var style = EmbeddedText.Read(typeof(CardView), "card.css").Replace("\n    ", " ", StringComparison.Ordinal);
        var lines = style.Split('\n', StringSplitOptions.TrimEntries);
        return Markup.Trusted(string.Concat(lines.Where(line => !line.StartsWith("/*", StringComparison.Ordinal))));
    }
}
