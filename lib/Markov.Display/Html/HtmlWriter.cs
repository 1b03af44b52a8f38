using System.Diagnostics;

namespace Markov.Display;

/// <summary>Reports as HTML.</summary>
internal static class HtmlWriter
{
    public static Markup Write(IEnumerable<Block> blocks) => Markup.Join(blocks.Select(Write));

    public static Markup Write(Prose prose) =>
        Markup.Join(
            prose.Parts.Select(part =>
                part switch
                {
                    Formula formula => MathMl.Write(formula),
                    State state => Write(state),
                    _ => Markup.Of($"{TableEntry.AsText(part)}"),
                }
            )
        );

    /// <summary>A state's name after a dot of its colour, if it belongs to a chain.</summary>
    public static Markup Write(State state) =>
        $"{(state.Position < 0 ? null : Dot(Palette.Of(state)))}<bdi>{state.Name}</bdi>";

    public static Markup Dot(string color) => $"<i class='mk-dot' style='color:{color}'></i>";

    /// <summary>A heading, which is bold even without the style sheet.</summary>
    public static Markup Title(Markup text) => $"<p class='mk-title'><b>{text}</b></p>";

    private static Markup Write(Block block) =>
        block switch
        {
            Block.Heading heading => Title(Write(heading.Text)),
            Block.Paragraph paragraph => $"<p>{Write(paragraph.Text)}</p>",
            Block.Note { IsWarning: true } warning =>
                $"<p class='mk-warning'><b>Warning:</b> {Write(warning.Text)}</p>",
            Block.Note note => $"<p class='mk-note'>{Write(note.Text)}</p>",
            Block.Equations equations => Write(equations),
            Block.Code code => CodeListing.Write(code.Source),
            Table table => HtmlTable.Write(table),
            _ => throw new UnreachableException(),
        };

    private static Markup Write(Block.Equations equations)
    {
        var lines = equations.Lines.Select(line => Markup.Of($"<div>{MathMl.Write(line)}</div>"));
        return $"{Markup.Needs("math.css")}<div class='mk-lines'>{lines}</div>";
    }
}
