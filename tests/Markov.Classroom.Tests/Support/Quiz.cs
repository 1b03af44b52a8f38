using System.IO.Compression;
using System.Text;
using Markov.Hosting;

namespace Markov.Classroom.Tests;

/// <summary>A small master. Its points are powers of two, so a total says which questions earned them.</summary>
internal static class Quiz
{
    public const decimal Automatic = 15;

    public static IReadOnlyList<Cell> Cells { get; } =
    [
        .. Draft.Opening("quiz", "Quiz"),
        Code(
            "using System.IO;\nvar n = Numbers(\"n\", pooled: true).Between(3, "
                + "90);\nvar m = Numbers(\"m\").Between(101, 999);\nvar gift = "
                + "int.Parse(File.ReadAllText(DataFile(\"gift.txt\")));\nGiven($\"n is {n} and m is {m}.\")"
        ),
        Prose("### Double [double, 1 point]\n\nFind $2n$."),
        Code(
            "// BEGIN SOLUTION\nvar twice = 2 * n + gift - 7; // solution-canary\n// END SOLUTION\n// BEGIN "
                + "HIDDEN\nMarking(\"double\").Checked();\n// END HIDDEN\nAnswer(\"double\", twice)"
        ),
        Prose("### Share [share, 2 points]"),
        Code(
            """
            // BEGIN SOLUTION
            var share = Frac(7, m);
            // END SOLUTION
            // BEGIN HIDDEN
            Marking("share").RoundedCredit(0.25).Mistake(Frac(14, m), "You counted twice.", credit: 0.5).Solution($"working-canary $7/{m}$");
            // END HIDDEN
            Answer("share", share)
            """
        ),
        Prose("### Successor [next, 4 points]"),
        Code(
            """
            int Next(int k)
            {
                // BEGIN SOLUTION
                return k + 1;
                // END SOLUTION
            }
            // BEGIN HIDDEN
            Marking("next").Inputs(73501, -73502).PartialCredit();
            // END HIDDEN
            Answer("next", Next)
            """
        ),
        Prose("### List [list, 8 points]"),
        Code(
            "// BEGIN SOLUTION\nvar list = new[] { m, m + 1, m + 2, m + 3 };\n// END SOLUTION\n// BEGIN "
                + "HIDDEN\nMarking(\"list\").PartialCredit();\n// END HIDDEN\nAnswer(\"list\", list)"
        ),
        Prose("### Why [why, 16 points]\n\nSay why."),
        Prose("<!-- BEGIN SOLUTION -->\nmodel-canary\n<!-- END SOLUTION -->"),
    ];

    public static Cell Code(string source) => new(Languages.CSharp, source);

    public static Cell Prose(string source) => new(Languages.Markdown, source);

    public static string Write(Scratch scratch, IEnumerable<Cell>? cells = null)
    {
        var folder = Guid.NewGuid().ToString("N")[..8];
        scratch.Write($"{folder}/gift.txt", "7");
        return scratch.Write($"{folder}/quiz.ipynb", Ipynb.Write(new([.. cells ?? Cells])));
    }

    public static IReadOnlyList<Cell> Replace(this IEnumerable<Cell> cells, string text, string replacement)
    {
        Assert.Contains(cells, cell => cell.Source.Contains(text, StringComparison.Ordinal));
        return
        [
            .. cells.Select(cell =>
                cell with
                {
                    Source = cell.Source.Replace(text, replacement, StringComparison.Ordinal),
                }
            ),
        ];
    }

    /// <summary>Puts other cells in place of the one that answers a question.</summary>
    public static IReadOnlyList<Cell> Change(
        this IEnumerable<Cell> cells,
        string question,
        Func<Cell, Cell[]> change
    ) =>
        [
            .. cells.SelectMany(cell =>
                cell.Source.Contains($"Answer(\"{question}\"", StringComparison.Ordinal) ? change(cell) : [cell]
            ),
        ];

    /// <summary>Puts code at the top of the cell that answers a question.</summary>
    public static IReadOnlyList<Cell> Before(this IEnumerable<Cell> cells, string question, string code) =>
        cells.Change(question, cell => [Code($"{code}\n{cell.Source}")]);

    public static byte[] Bytes(this IEnumerable<Cell> cells) => Encoding.UTF8.GetBytes(Ipynb.Write(new([.. cells])));

    public static byte[] Zip(params (string Name, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    public static decimal Total(this StudentResult result) => result.Marks.Sum(mark => mark.Points);

    public static QuestionMark Mark(this StudentResult result, string id) => result.Marks.Single(mark => mark.Id == id);

    public static string Flags(this IEnumerable<Notice> notices) =>
        string.Join('\n', notices.Where(notice => notice.NeedsLook).Select(notice => notice.Text));
}
