using System.Text.RegularExpressions;
using Markov.Display;
using Markov.Hosting;
using Microsoft.Playwright;

namespace Markov.Course.Tests;

/// <summary>Judges what is left of every saved output after a sanitiser, by the plain text saved beside it.</summary>
internal static partial class StrippedOutputs
{
    private static readonly Lazy<Saved[]> All = new(() =>
        [.. Syllabus.Found("saved outputs", CourseNotebooks.ForStudents.SelectMany(SavedIn))]
    );

    public static string[] Html => [.. All.Value.Select(output => output.Html)];

    public static async Task AssertTrueAsync(IPage page, string[] stripped)
    {
        var faults = await FaultsAsync(page, stripped);
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    /// <summary>What is wrong with the outputs, given what a sanitiser has left of each of <see cref="Html"/>.</summary>
    public static async Task<string[]> FaultsAsync(IPage page, string[] stripped)
    {
        var readings = await page.EvaluateAsync<Reading[]>(Reader.Script("read-outputs.js"), stripped);
        Assert.Equal(All.Value.Length, readings.Length);
        return
        [
            .. from pair in All.Value.Zip(readings)
            from fault in Faults(pair.First, pair.Second)
            select $"{pair.First.Place}: {fault}",
        ];
    }

    private static IEnumerable<Saved> SavedIn(string name) =>
        from cell in NotebookFile.Read(CourseNotebooks.PathOf(name)).Cells.Index()
        from output in cell.Item.Outputs
        where output.Html is not null
        select new Saved($"Cell {cell.Index + 1} of {name}", output.Html, output.Text);

    private static IEnumerable<string> Faults(Saved output, Reading reading)
    {
        var pictures = Regex.Count(Fallback.Restore(output.Html), "<svg [^>]*role='img'");
        if (reading.Pictures != pictures || reading.Illegible > 0)
        {
            yield return $"{reading.Pictures} of {pictures} pictures are left, and {reading.Illegible} are illegible.";
        }

        if (reading.Controls > 0)
        {
            yield return "A dead control is left.";
        }

        if (StyleOrData().Match(reading.Shown) is { Success: true } leak)
        {
            yield return $"It shows {leak.Value}";
        }

        if (!SameMeaning.Holds(output.Html, output.Text, reading.Spoken))
        {
            yield return $"It reads \"{reading.Spoken}\" in place of \"{output.Text}\".".ReplaceLineEndings(" ");
        }
    }

    [GeneratedRegex("""\.mk\b|mk-|\{"|</|document\.""")]
    private static partial Regex StyleOrData();

    private sealed record Saved(string Place, string Html, string Text);

    private sealed class Reading
    {
        /// <summary>The text on the screen.</summary>
        public string Shown { get; set; }

        /// <summary>The same, with each picture's text alternative in its place.</summary>
        public string Spoken { get; set; }

        public int Pictures { get; set; }

        public int Illegible { get; set; }

        public int Controls { get; set; }
    }
}
