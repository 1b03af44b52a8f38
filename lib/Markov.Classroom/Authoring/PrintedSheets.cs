using Markov.Display;

namespace Markov.Classroom;

/// <summary>
/// The assignment on paper: each student's own sheet, and the key to it. Code is left out, and what it shows is kept.
/// </summary>
internal static class PrintedSheets
{
    public const string SheetsName = "sheets.html";
    public const string KeyName = "answer-key.html";

    public static string Sheets(Master master, IEnumerable<Variant> variants) =>
        Page.Write(
            master.Title,
            Markup.Join(
                variants.Select(variant =>
                    Markup.Of(
                        $"<article class='sheet'>{Head(master, variant)}{master.Cells.Index().Select(cell => Print(master, cell.Item, variant.Shown.GetValueOrDefault(cell.Index)))}</article>"
                    )
                )
            )
        );

    public static string Key(Master master, IEnumerable<Variant> variants) =>
        Page.Write(
            $"{master.Title}: answer key",
            Markup.Join(
                variants.Select(variant =>
                    Markup.Of(
                        $"""
                        <article class='sheet'>{Head(master, variant)}<h1>{master.Title}: answer key</h1>
                        {master.Questions.Select(question =>
                            Markup.Of($"{Heading(question)}{Page.Solution(question, variant)}")
                        )}</article>
                        """
                    )
                )
            )
        );

    private static Markup Head(Master master, Variant variant) =>
        $"<p>Student <b><bdi>{variant.Student}</bdi></b> <span class='mk-note'>· {master.Name}, version {master.Handout.Version}</span></p>";

    private static Markup Heading(MasterQuestion question) =>
        $"<h3><span>{question.Title}</span><span>{question.Points.Text()} {(question.Points == 1 ? "point" : "points")}</span></h3>";

    private static Markup Print(Master master, MasterCell cell, object? shown)
    {
        var (source, room) = (
            master.Handout.Strip(cell, keepSolutions: false).Source,
            Markup.Of($"<div class='room'></div>")
        );
        if (cell.Cell.IsCode)
        {
            // A cell with a solution or a hidden part in it may show one.
            var isTask = Syntax.Answer().IsMatch(source);
            var signature =
                isTask && source.Contains("throw ToDo", StringComparison.Ordinal)
                    ? Markup.Of(
                        $"<pre>{source.Split('\n').TakeWhile(line => line.Trim() is not ['{', ..] && !line.Contains("ToDo", StringComparison.Ordinal)).Select(line => Markup.Of($"{line}\n"))}</pre>"
                    )
                    : null;
            return isTask ? $"{signature}{room}"
                : cell.Regions.Count == 1 && shown is not null ? ValueView.Html(shown)
                : Markup.Empty;
        }

        if (source.Contains("<!-- screen only -->", StringComparison.Ordinal))
        {
            return Markup.Empty;
        }

        var text = source
            .Replace(Syntax.WrittenMarker(cell.Question ?? ""), "", StringComparison.Ordinal)
            .Replace(Syntax.WrittenPlaceholder, "", StringComparison.Ordinal);
        var prose = Syntax.Heading().Match(text) is { Success: true } heading
            ? Markup.Of(
                $"{Page.Markdown(text[..heading.Index])}{Heading(master.Questions.First(known => known.Id == cell.Question))}{Page.Markdown(text[(heading.Index + heading.Length)..])}"
            )
            : Page.Markdown(text);
        return $"{prose}{(source.Contains(Syntax.WrittenPlaceholder, StringComparison.Ordinal) ? room : null)}";
    }
}
