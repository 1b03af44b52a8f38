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
        Page.Write(master.Title, Markup.Join(variants.Select(variant => Sheet(master, variant))));

    public static string Key(Master master, IEnumerable<Variant> variants) =>
        Page.Write($"{master.Title}: answer key", Markup.Join(variants.Select(variant => KeySheet(master, variant))));

    private static Markup Sheet(Master master, Variant variant)
    {
        var cells = master.Cells.Select((cell, i) => Print(master, cell, variant.Shown.GetValueOrDefault(i, [])));
        return $"<article class='sheet'>{Head(master, variant)}{cells}</article>";
    }

    private static Markup KeySheet(Master master, Variant variant)
    {
        Markup Solved(MasterQuestion question) => $"{Heading(question)}{Page.Solution(question, variant)}";

        return $"""
            <article class='sheet'>{Head(master, variant)}<h1>{master.Title}: answer key</h1>
            {master.Questions.Select(Solved)}</article>
            """;
    }

    private static Markup Head(Master master, Variant variant) =>
        $"<p>Student <b><bdi>{variant.Student}</bdi></b> "
        + $"<span class='mk-note'>· {master.Name}, version {master.Handout.Version}</span></p>";

    private static Markup Heading(MasterQuestion question)
    {
        var unit = question.Points == 1 ? "point" : "points";
        return $"<h3><span>{question.Title}</span><span>{question.Points.Text()} {unit}</span></h3>";
    }

    private static Markup RoomToWrite() => $"<div class='room'></div>";

    private static Markup Print(Master master, MasterCell cell, object[] shown)
    {
        var source = master.Handout.Strip(cell, keepSolutions: false).Source;
        if (!cell.Cell.IsCode)
        {
            return Prose(master, cell, source);
        }

        if (Syntax.Answer().IsMatch(source))
        {
            return $"{Signature(source)}{RoomToWrite()}";
        }

        // A cell with a solution or a hidden part in it may show one.
        return cell.Regions.Count == 1 ? Markup.Join(shown.Select(ValueView.Html)) : Markup.Empty;
    }

    /// <summary>The lines above the body of the function to be written; null if the task is not a function.</summary>
    private static Markup? Signature(string source)
    {
        if (!source.Contains("throw ToDo", StringComparison.Ordinal))
        {
            return null;
        }

        static bool StartsBody(string line) =>
            line.Trim() is ['{', ..] || line.Contains("ToDo", StringComparison.Ordinal);

        var lines = source.Split('\n').TakeWhile(line => !StartsBody(line)).Select(line => Markup.Of($"{line}\n"));
        return $"<pre>{lines}</pre>";
    }

    private static Markup Prose(Master master, MasterCell cell, string source)
    {
        if (source.Contains("<!-- screen only -->", StringComparison.Ordinal))
        {
            return Markup.Empty;
        }

        var room = source.Contains(Syntax.WrittenPlaceholder, StringComparison.Ordinal) ? RoomToWrite() : null;
        var text = Syntax.WithoutPrompt(source, cell.Question ?? "");
        if (Syntax.Heading().Match(text) is not { Success: true } heading)
        {
            return $"{Page.Markdown(text)}{room}";
        }

        var question = master.Questions.First(known => known.Id == cell.Question);
        var (above, below) = (text[..heading.Index], text[(heading.Index + heading.Length)..]);
        return $"{Page.Markdown(above)}{Heading(question)}{Page.Markdown(below)}{room}";
    }
}
