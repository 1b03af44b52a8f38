using Markov.Display;

namespace Markov.Checks;

/// <summary>Lays out help on some calls: for a card, and for an editor's tooltip as plain text and as HTML.</summary>
internal static class HelpText
{
    public static IEnumerable<Block> Blocks(IEnumerable<HelpEntry> entries) =>
        Sections(entries).SelectMany(section => section.Select(ToBlock));

    public static string Plain(IEnumerable<HelpEntry> entries)
    {
        var sections = Sections(entries).Select(section => string.Join('\n', section.Select(ToPlain)));
        return string.Join("\n\n", sections);
    }

    /// <summary>Bare tags, since a tooltip is sanitised. The classes keep dollar signs from being typeset.</summary>
    public static string Html(IEnumerable<HelpEntry> entries)
    {
        var sections = Sections(entries).Select(section => Markup.Join(section.Select(ToHtml)));
        var ruled = sections.Select((section, i) => i == 0 ? section : Markup.Of($"<hr>{section}"));
        return Markup.Of($"<div class='mathjax_ignore tex2jax_ignore'>{ruled}</div>").ToString();
    }

    // Forms of a call that say the same share a section, and a detail is given once.
    private static List<List<Line>> Sections(IEnumerable<HelpEntry> entries)
    {
        var said = new HashSet<(string, string)>();
        var groups = entries.DistinctBy(entry => entry.Signature).GroupBy(entry => entry.Comment.Summary);
        return [.. groups.Select(forms => Section([.. forms], said))];
    }

    private static List<Line> Section(HelpEntry[] forms, HashSet<(string, string)> said)
    {
        var comment = forms[0].Comment;
        var details = forms.SelectMany(form => form.Details()).Where(said.Add);
        Line[] lines =
        [
            new(Role.Signature, string.Join('\n', forms.Select(form => form.Signature))),
            new(Role.Words, comment.Summary),
            .. details.Select(detail => new Line(Role.Words, $"{detail.Name}: {detail.Meaning}")),
            new(Role.Words, comment.Remarks),
            new(Role.Example, comment.Example),
        ];
        return [.. lines.Where(line => line.Text.Length > 0)];
    }

    private static Block ToBlock(Line line) =>
        line.Role == Role.Words ? new Block.Paragraph(line.Text) : new Block.Code(line.Text);

    private static string ToPlain(Line line) =>
        line.Role switch
        {
            Role.Words => line.Text.Replace("`", "", StringComparison.Ordinal),
            Role.Example => $"Example:\n{line.Text}",
            _ => line.Text,
        };

    private static Markup ToHtml(Line line)
    {
        if (line.Role == Role.Words)
        {
            var runs = line.Text.Split('`').Select((run, i) => i % 2 == 0 ? Markup.Of($"{run}") : Code(run));
            return $"<p style='margin: 4px 0'>{runs}</p>";
        }

        var text = line.Role == Role.Signature ? Markup.Of($"<b>{line.Text}</b>") : Markup.Of($"{line.Text}");
        return $"<pre style='margin: 4px 0'>{text}</pre>";
    }

    private static Markup Code(string text) => $"<code>{text}</code>";

    private enum Role
    {
        Signature,
        Words,
        Example,
    }

    private sealed record Line(Role Role, string Text);
}
