using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Markov.Hosting.Tests;

/// <summary>Today's libraries against the API of every release, as Microsoft's ApiCompat compares them.</summary>
[Slow]
public sealed class ReleasedApiTests : IDisposable
{
    private static readonly string Stored = Repository.PathTo("tests", "Markov.Hosting.Tests", "Stored", "api");

    private static readonly Lazy<Task> ToolRestored = new(() =>
        Programs.RunAsync(DotNet.Program, ["tool", "restore"], Repository.Root)
    );

    private readonly Scratch scratch = new();

    public static TheoryData<string> Releases => [.. Directory.GetDirectories(Stored).Select(Path.GetFileName)];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task Libraries_KeepTheApiOfTheRelease(string release)
    {
        var result = await CompareAsync(Path.Combine(Stored, release));
        Assert.True(result.ExitCode == 0, result.Output + result.Errors);
    }

    // The record is edited in place of the libraries. Verdict is reached only through its type forwarder.
    [Fact]
    public async Task Comparison_OfALostTypeALostMemberAndARenamedParameter_NamesEach()
    {
        foreach (var file in Directory.GetFiles(Path.Combine(Stored, "0.1.0")))
        {
            var edited = File.ReadAllText(file)
                .Replace("class Shorthand", "class Longhand", StringComparison.Ordinal)
                .Replace("bool IsRight", "bool IsCorrect", StringComparison.Ordinal)
                .Replace("Hint(string id)", "Hint(string question)", StringComparison.Ordinal);
            scratch.Write(Path.Combine("edited", Path.GetFileName(file)), edited);
        }

        var result = await CompareAsync(scratch.PathTo("edited"));

        Assert.NotEqual(0, result.ExitCode);
        Assert.All([@"CP0001.*Markov\.Longhand", @"CP0002.*Verdict\.IsCorrect", @"CP0017.*Course\.Hint"], fault =>
            Assert.Matches(fault, result.Output + result.Errors)
        );
    }

    // This leaves the record that the next release stores.
    [Fact]
    public async Task Record_OfThisBuild_LeavesNothingOut()
    {
        var record = Repository.PathTo("tests", "obj", "api");
        if (Directory.Exists(record))
        {
            Directory.Delete(record, recursive: true);
        }

        var withPublicApi = Directory
            .GetDirectories(Repository.PathTo("lib"))
            .Where(project => File.Exists(Path.Combine(project, "PublicAPI.Shipped.txt")));
        ApiRecord.Write(withPublicApi.Select(project => Built($"{Path.GetFileName(project)}.dll")), record);

        // In strict mode an addition counts as a difference too. CP0003 is the version, which a record lacks.
        var result = await CompareAsync(record, "--strict-mode", "--noWarn", "CP0003");
        Assert.True(result.ExitCode == 0, result.Output + result.Errors);
    }

    private static string Built(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private async Task<ProcessResult> CompareAsync(string record, params string[] options)
    {
        await ToolRestored.Value;
        var (folder, runtime) = (scratch.PathTo("recorded"), RuntimeEnvironment.GetRuntimeDirectory());
        var recorded = ApiRecord.Compile(record, folder);
        string[] arguments =
        [
            "apicompat",
            "--enable-rule-cannot-change-parameter-name",
            .. options,
            .. recorded.SelectMany(library => new[] { "--left", library, "--right", Built(Path.GetFileName(library)) }),
            "--left-assembly-references",
            $"{folder},{runtime},{AppContext.BaseDirectory}",
            "--right-assembly-references",
            $"{AppContext.BaseDirectory},{runtime}",
        ];
        var start = new ProcessStartInfo(DotNet.Program, arguments) { WorkingDirectory = Repository.Root };
        return await ChildProcess.RunAsync(start, TestContext.Current.CancellationToken);
    }
}
