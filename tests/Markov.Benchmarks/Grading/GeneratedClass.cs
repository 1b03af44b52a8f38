using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Markov.Hosting;
using static System.FormattableString;

namespace Markov.Benchmarks;

/// <summary>A made-up student, with the mark that their file must get.</summary>
/// <param name="Id">Their id.</param>
/// <param name="Fault">What is wrong with their file, or null.</param>
/// <param name="Files">What they handed in, the earliest attempt first.</param>
/// <param name="Total">Their automatic marks, from the master's points and never from running anything.</param>
internal sealed record GeneratedStudent(string Id, string? Fault, (string Name, byte[] Content)[] Files, decimal Total);

/// <summary>
/// A class that has done hw1-steps. Every student's code is different, and one in ten hands in something faulty.
/// </summary>
internal sealed class GeneratedClass(Notebook handout)
{
    public const string MasterName = "hw1-steps";
    private const string FileName = $"{MasterName}.ipynb";

    // What may replace each placeholder, with the points that it earns whatever the numbers are.
    private static readonly (string Placeholder, (string Code, decimal Points)[] Options)[] Questions =
    [
        (
            "var week = ToDo;",
            [("""var week = lunch.PathProbability("soup", "salad", "salad", "pasta");""", 1), ("var week = 7;", 0)]
        ),
        (
            "var closedInTwo = ToDo;",
            [
                (
                    """var closedInTwo = harbour["open", "closed"] * (harbour["open", "open"] + harbour["closed", "closed"]);""",
                    2
                ),
                ("""var closedInTwo = harbour["open", "closed"] * harbour["closed", "closed"];""", 1),
            ]
        ),
        (
            "var shares = ToDo;",
            [
                (
                    "var (a, b) = (harbour[\"open\", \"closed\"], harbour[\"closed\", "
                        + "\"open\"]);\nvar shares = (b / (a + b), a / (a + b));",
                    2
                ),
                ("var shares = ToDo;", 0),
            ]
        ),
        (
            "var profit = ToDo;",
            [
                ("var v = harbour.Stationary();\nvar profit = takings * v[\"open\"] - upkeep * v[\"closed\"];", 2),
                ("var v = harbour.Stationary();\nvar profit = takings * v[\"open\"] + upkeep * v[\"closed\"];", 1),
            ]
        ),
        (
            "var heads = ToDo;",
            [
                (
                    "var heads = census.Discrete.HeadCount([.. "
                        + "census.Value<int[]>(\"Counts\")]) * census.Discrete.Matrix * census.Discrete.Matrix;",
                    2
                ),
                ("var heads = \"no idea\";", 0),
            ]
        ),
        (
            "throw ToDo;",
            [
                (
                    "return Enumerable.Range(0, p.Length).Select(j => p.Select((x, "
                        + "i) => x * matrix[i][j]).Sum()).ToArray();",
                    3
                ),
                ("return new double[p.Length];", 0),
            ]
        ),
    ];

    // Each goes before the answer to the second question, and loses that one alone.
    private static readonly (string Name, string Code)[] Crashes =
    [
        ("endless loop", "while (DateTime.Now.Year > 0) { }"),
        ("syntax error", "var oops = (1 + ;"),
        ("stack overflow", "int Down(int n) => 1 + Down(n + 1);\nDown(0);"),
        ("exception", "_ = (new int[2])[harbour.States.Count];"),
        ("huge allocation", "var big = new double[2_000_000_000];"),
        ("endless output", "while (DateTime.Now.Year > 0) { Console.WriteLine(\"again\"); }"),
        ("exit", "Environment.Exit(0);"),
        ("console read", "Console.ReadLine();"),
    ];

    private static readonly string[] Mishaps =
    [
        "zip in the zip",
        "pdf",
        "two attempts",
        "markdown answer",
        "no metadata",
        "truncated",
        "untouched",
        "duplicated cell",
        "dib",
        "web page",
        "byte-order mark",
        "empty",
        "another assignment",
        "older handout",
        "pasted output",
        "killed",
    ];

    public static IReadOnlyList<string> Faults { get; } =
    [
        .. Mishaps
            .Index()
            .SelectMany(mishap => Crashes.Skip(mishap.Index).Take(1).Select(crash => crash.Name).Prepend(mishap.Item)),
    ];

    /// <summary>Writes the students' files as Blackboard's download has them.</summary>
    public static void WriteZip(string path, IEnumerable<GeneratedStudent> students) =>
        File.WriteAllBytes(
            path,
            Zip(
                students.SelectMany(student =>
                    student.Files.Select(
                        (file, attempt) =>
                            (
                                Invariant(
                                    $"Homework 1_{student.Id}_attempt_2027-03-01-{10 + attempt}-00-00_{file.Name}"
                                ),
                                file.Content
                            )
                    )
                )
            )
        );

    /// <summary>The students whose row in grades.csv is missing or has another total than they must get.</summary>
    public static IEnumerable<string> Mismatches(IEnumerable<GeneratedStudent> students, string gradesFile)
    {
        // The columns up to the total hold no commas in this class.
        var totals = File.ReadLines(gradesFile)
            .Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(cells => cells[0], cells => cells[3]);
        return students
            .Where(student => totals.GetValueOrDefault(student.Id) != Invariant($"{student.Total}"))
            .Select(student =>
                Invariant(
                    $"{student.Id} ({student.Fault ?? "sound"}) got {totals.GetValueOrDefault(student.Id, "no row")}, not {student.Total}"
                )
            );
    }

    public IReadOnlyList<GeneratedStudent> Generate(int size, int faultyOneIn = 10) =>
        [
            .. Enumerable
                .Range(1, size)
                .Select(number =>
                    Student(
                        number,
                        number % faultyOneIn == 0 ? Faults[((number / faultyOneIn) - 1) % Faults.Count] : null
                    )
                ),
        ];

    private static byte[] Zip(IEnumerable<(string Name, byte[] Content)> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private static Notebook Replace(Notebook notebook, string text, string replacement) =>
        notebook with
        {
            Cells =
            [
                .. notebook.Cells.Select(cell =>
                    cell with
                    {
                        Source = cell.Source.Replace(text, replacement, StringComparison.Ordinal),
                    }
                ),
            ],
        };

    private static Notebook Change(Notebook notebook, string question, Func<Hosting.Cell, Hosting.Cell[]> change) =>
        notebook with
        {
            Cells =
            [
                .. notebook.Cells.SelectMany(cell =>
                    cell.Source.Contains($"Answer(\"{question}\"", StringComparison.Ordinal) ? change(cell) : [cell]
                ),
            ],
        };

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Bytes(Notebook notebook) => Bytes(Ipynb.Write(notebook));

    private static byte[] WithoutMetadata(Notebook notebook) =>
        Bytes(
            new JsonObject
            {
                ["metadata"] = new JsonObject
                {
                    ["kernelspec"] = new JsonObject { ["name"] = "python3", ["language"] = "python" },
                },
                ["cells"] = new JsonArray([
                    .. notebook.Cells.Select(cell => new JsonObject
                    {
                        ["cell_type"] = cell.IsCode ? "code" : "markdown",
                        ["source"] = cell.Source,
                    }),
                ]),
            }.ToJsonString()
        );

    private GeneratedStudent Student(int number, string? fault)
    {
        var (id, random) = (Invariant($"student-{number:000}"), new SeededRandom(number));
        var chosen = Array.ConvertAll(Questions, question =>
            question.Options[fault is null && random.Next(4) == 0 ? 1 : 0]
        );
        var blank = Replace(handout, "Student(\"\")", $"Student(\"{id}\")");
        var work = Questions
            .Zip(chosen)
            .Aggregate(blank, (notebook, pair) =>
                Replace(notebook, pair.First.Placeholder, $"// {id}'s working\n{pair.Second.Code}")
            );
        var (total, second) = (chosen.Sum(option => option.Points), chosen[1].Points);
        Notebook Before(string code) =>
            Change(work, "two-days", cell => [cell with { Source = $"{code}\n{cell.Source}" }]);
        GeneratedStudent Hands(byte[] content, decimal points, string name = FileName) =>
            new(id, fault, [(name, content)], points);

        return fault switch
        {
            null => Hands(Bytes(work), total),
            "zip in the zip" => Hands(
                Zip([($"__MACOSX/._{FileName}", [0, 5, 22, 7]), ($"work/{FileName}", Bytes(work))]),
                total,
                "work.zip"
            ),
            "pdf" => Hands(Bytes("%PDF-1.7"), 0, "homework.pdf"),
            "two attempts" => new(
                id,
                fault,
                [(FileName, Bytes(work)), (FileName, Bytes(Change(work, "two-days", _ => [])))],
                total - second
            ),
            "markdown answer" => Hands(
                Bytes(Change(work, "two-days", cell => [cell with { Language = Languages.Markdown }])),
                total - second
            ),
            "no metadata" => Hands(WithoutMetadata(work), total, $"{FileName}.json"),
            "truncated" => Hands(Bytes(work)[..3000], 0),
            "untouched" => Hands(Bytes(handout), 0),
            "duplicated cell" => Hands(
                Bytes(Change(work, "two-days", cell => [cell with { Source = "Answer(\"two-days\", 5)" }, cell, cell])),
                total
            ),
            "dib" => Hands(Bytes(Dib.Write(work)), total, $"{MasterName}.dib"),
            "web page" => Hands(Bytes("<!DOCTYPE html><title>Homework 1</title>"), 0),
            "byte-order mark" => Hands([.. Encoding.UTF8.Preamble, .. Bytes(work)], total, $"{MasterName} (2).txt"),
            "empty" => Hands([], 0),
            "another assignment" => Hands(Bytes(Replace(work, $"\"{MasterName}\"", "\"hw0\"")), 0),
            "older handout" => Hands(Bytes(Replace(work, "version: \"", "version: \"0")), total),
            "pasted output" => Hands(
                Bytes(
                    Change(work, "two-days", cell =>
                        [
                            cell with
                            {
                                Source = "Console.WriteLine(\"Right\");",
                                Outputs = [CellOutput.Stream("stdout", "Right")],
                            },
                        ]
                    )
                ),
                total - second
            ),
            "killed" => Hands(Bytes(Before("System.Diagnostics.Process.GetCurrentProcess().Kill();")), total - second),
            _ => Hands(Bytes(Before(Crashes.Single(crash => crash.Name == fault).Code)), total - second),
        };
    }
}
