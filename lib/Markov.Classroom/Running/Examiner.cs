using System.Text.RegularExpressions;

namespace Markov.Classroom;

/// <summary>
/// All that it takes to run notebooks for one assignment: the master's keys on this side, and the workers on the other.
/// </summary>
internal sealed class Examiner : IAsyncDisposable
{
    private readonly DirectoryInfo data = Directory.CreateTempSubdirectory("markov-data-");
    private readonly Sandbox sandbox;
    private readonly bool ownsCompilers;
    private KeyMaker? keys;

    private Examiner(Master master, Isolation isolation, RunLimits limits, int jobs, Compilers? lent)
    {
        (Master, Limits, Jobs) = (master, limits, jobs);
        sandbox = new Sandbox(isolation, data.FullName);
        (Compilers, ownsCompilers) = (lent ?? new Compilers(sandbox, (jobs + 1) / 2), lent is null);
        foreach (var (name, content) in master.Files)
        {
            File.WriteAllBytes(Path.Combine(data.FullName, name), content);
        }

        if (isolation == Isolation.Unprivileged && !OperatingSystem.IsWindows())
        {
            data.UnixFileMode |= UnixFileMode.OtherRead | UnixFileMode.OtherExecute;
        }
    }

    public Master Master { get; }

    public RunLimits Limits { get; }

    /// <summary>How many notebooks to run at once.</summary>
    public int Jobs { get; }

    public Isolation Isolation => sandbox.Isolation;

    public Compilers Compilers { get; }

    public KeyMaker Keys => keys!;

    /// <summary>Whether to end the compiler before each run, for a machine with no room for both.</summary>
    public bool SavesMemory { get; set; }

    /// <summary>Compiles the master, with compilers of its own unless another examiner lends warm ones.</summary>
    /// <exception cref="MasterException">The master does not compile.</exception>
    public static async Task<Examiner> StartAsync(
        Master master,
        Isolation isolation,
        RunLimits limits,
        int jobs,
        CancellationToken cancellation,
        Compilers? lent = null
    )
    {
        var examiner = new Examiner(master, isolation, limits, jobs, lent);
        try
        {
            var compiled = await examiner.Compilers.CompileAsync(
                Sources(master.Cells.Select(cell => cell.Cell)),
                master.Cells.Count,
                cancellation
            );
            examiner.keys = new KeyMaker(master, compiled, examiner.data.FullName);
            return examiner;
        }
        catch
        {
            await examiner.DisposeAsync();
            throw;
        }
    }

    public static string?[] Sources(IEnumerable<Cell> cells) =>
        [.. cells.Select(cell => cell.Language == Languages.CSharp ? Syntax.Runnable(cell.Source) : null)];

    public Task<CompiledNotebook> CompileAsync(IReadOnlyList<Cell> cells, CancellationToken cancellation)
    {
        var sources = Sources(cells);
        var gathering = Master
            .Automatic.Where(question => IsAnsweredApart(question, sources))
            .Select(question => $"Answer(\"{question.Id}\", {question.Variable})");
        return Compilers.CompileAsync([.. sources, .. gathering], sources.Length, cancellation);
    }

    public async Task<Evidence> RunAsync(CompiledNotebook notebook, Variant variant, CancellationToken cancellation)
    {
        if (SavesMemory)
        {
            await Compilers.RestAsync();
        }

        return await new SubmissionRun(Master, variant, notebook, sandbox, Limits).RunAsync(cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        if (ownsCompilers)
        {
            await Compilers.DisposeAsync();
        }

        data.Delete(recursive: true);
    }

    // A student may set the question's variable in a new cell and not hand it in again, or delete the line that hands
    // it in.
    private static bool IsAnsweredApart(MasterQuestion question, string?[] sources)
    {
        if (question.Variable is not { } name)
        {
            return false;
        }

        var cells = sources.OfType<string>().Select(Syntax.Uncommented);
        var last = cells.LastOrDefault(code => HandsIn(code, question) || Sets(code, name));
        return last is not null && !HandsIn(last, question);
    }

    private static bool HandsIn(string code, MasterQuestion question) =>
        code.Contains($"Answer(\"{question.Id}\"", StringComparison.Ordinal);

    private static bool Sets(string code, string name) =>
        code.Contains(name, StringComparison.Ordinal)
        && Regex.IsMatch(code, $@"\b{name}\s*=[^=>]|^[\w\[\],<>]+ {name}\(", RegexOptions.Multiline);
}
