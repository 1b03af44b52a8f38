using System.Diagnostics;
using Markov.Checks;
using Markov.Hosting;

[assembly: AssemblyFixture(typeof(Markov.Classroom.Tests.Lab))]

namespace Markov.Classroom.Tests;

/// <summary>The quiz with its handout, and one warm compiler for all the tests, started on first use.</summary>
public sealed class Lab : IAsyncDisposable
{
    /// <summary>For tests whose subject is not a limit.</summary>
    internal static readonly RunLimits Ample = new(CellSeconds: 60, SubmissionSeconds: 600, MemoryMegabytes: 256);

    private readonly Lazy<Task<Examiner>> examiner;
    private readonly Lazy<Task<HandoutContents>> contents;

    public Lab()
    {
        Master = new Master(Quiz.Write(Scratch));
        examiner = new(() => Examiner.StartAsync(Master, Isolation.Bubblewrap, Ample, jobs: 2, Stop));
        contents = new(async () => await new Proof(await examiner.Value).RunAsync(10, [], Stop));
    }

    internal static CancellationToken Stop => TestContext.Current.CancellationToken;

    internal Scratch Scratch { get; } = new();

    internal Master Master { get; }

    internal Examiner Examiner => FromTheSandbox(examiner);

    internal HandoutContents Contents => FromTheSandbox(contents);

    internal IReadOnlyList<Cell> Handout =>
        Master.Handout.Open(Master.Handout.Cells, new([], new Dictionary<string, byte[]>())).Cells;

    public async ValueTask DisposeAsync()
    {
        if (examiner.IsValueCreated && examiner.Value.IsCompletedSuccessfully)
        {
            await (await examiner.Value).DisposeAsync();
        }

        Scratch.Dispose();
    }

    internal static ProcessStartInfo Command(params string[] arguments)
    {
        SlowAttribute.Require("the markov command");
        return new(DotNet.Program, [Path.Combine(AppContext.BaseDirectory, "Markov.Cli.dll"), .. arguments]);
    }

    /// <summary>Runs the real command, and asserts its exit code.</summary>
    internal static Task<ProcessResult> MarkovAsync(int exitCode, params string[] arguments) =>
        ExpectAsync(exitCode, Command(arguments));

    internal static async Task<ProcessResult> ExpectAsync(int exitCode, ProcessStartInfo program)
    {
        var result = await ChildProcess.RunAsync(program, Stop);
        Assert.True(
            result.ExitCode == exitCode,
            $"Exit code {result.ExitCode}, not {exitCode}.\n{result.Output}\n{result.Errors}"
        );
        return result;
    }

    /// <summary>The handout with every answer right.</summary>
    internal IReadOnlyList<Cell> Solved(string id = "student-001") =>
        Master
            .Handout.Open(Master.Handout.Solved(), new([], new Dictionary<string, byte[]>()))
            .Cells.Replace("Student(\"\")", $"Student(\"{id}\")")
            .Replace("model-canary", "Because.");

    internal Task<Examiner> ExamineAsync(
        Master master,
        RunLimits? limits = null,
        Isolation isolation = Isolation.Bubblewrap
    ) => Examiner.StartAsync(master, isolation, limits ?? Ample, jobs: 2, Stop, Examiner.Compilers);

    internal string Folder(params (string Name, byte[] Content)[] files)
    {
        var folder = Directory.CreateDirectory(Scratch.PathTo(Guid.NewGuid().ToString("N")[..8])).FullName;
        foreach (var (name, content) in files)
        {
            AtomicFile.Write(Path.Combine(folder, name), content);
        }

        return folder;
    }

    internal IReadOnlyList<Submission> Collate(params (string Name, byte[] Content)[] files) => Collate(null, files);

    internal IReadOnlyList<Submission> Collate(Roster? roster, params (string Name, byte[] Content)[] files) =>
        Submission.Collate(new Intake().Read([Folder(files)]), Master, roster);

    internal Task<StudentResult> GradeAsync(IEnumerable<Cell> cells, Examiner? examiner = null) =>
        new Grader(examiner ?? Examiner, null).GradeAsync(Collate(("quiz.ipynb", cells.Bytes())).Single(), Stop);

    internal Roster Roster(string text) => new(Scratch.Write($"{Guid.NewGuid():N}.csv", text));

    private static T FromTheSandbox<T>(Lazy<Task<T>> shared)
    {
        SlowAttribute.Require("the sandbox");
        return shared.Value.GetAwaiter().GetResult();
    }
}
