using System.Net;
using System.Net.Sockets;
using static Markov.Classroom.Tests.Quiz;

namespace Markov.Classroom.Tests;

/// <summary>
/// A notebook reports what it could reach, as its answer. It aims only at these tests' own canary files and loopback
/// listener.
/// </summary>
[Slow]
public class SandboxTests(Lab lab)
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Worker_CanaryFiles_AreOutOfReachOnlyInTheSandbox(bool sandboxed)
    {
        var canary = lab.Scratch.Write($"canary-{sandboxed}.txt", "tweet");
        await using var examiner = await lab.ExamineAsync(
            lab.Master,
            isolation: sandboxed ? Isolation.Bubblewrap : Isolation.None
        );

        var seen = await ReportAsync(
            examiner,
            $"File.ReadAllText(@\"{canary}\")",
            $"{{ File.WriteAllText(@\"{canary}\", \"changed\"); return \"written\"; }}",
            $"File.Exists(@\"{lab.Master.Location}\")"
        );

        Assert.Equal(sandboxed ? "refused refused False" : "tweet written True", seen);
        Assert.Equal(sandboxed ? "tweet" : "changed", File.ReadAllText(canary));
    }

    [Fact]
    public async Task Worker_LoopbackListener_GetsNoConnection()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var port = ((IPEndPoint)listener.LocalEndpoint).Port;

        var seen = await ReportAsync(
            lab.Examiner,
            $"new System.Net.Sockets.TcpClient(\"127.0.0.1\", {port}).Connected",
            "new FileInfo(\"/proc/self/ns/net\").LinkTarget"
        );

        Assert.StartsWith("refused net:", seen, StringComparison.Ordinal);
        Assert.DoesNotContain(new FileInfo("/proc/self/ns/net").LinkTarget!, seen, StringComparison.Ordinal);
        Assert.False(listener.Pending());
        using var control = new TcpClient();
        await control.ConnectAsync(IPAddress.Loopback, port, Lab.Stop);
        Assert.True(control.Connected);
    }

    [Fact]
    public async Task Worker_SeesOnlyTheRuntimeTheKitAndTheData()
    {
        Environment.SetEnvironmentVariable("MARKOV_TEST_CANARY", "tweet");

        var seen = await ReportAsync(
            lab.Examiner,
            "string.Join(',', Directory.GetFileSystemEntries(\"/\").Where(name => name != \"/lib64\").Order())",
            "string.Join(',', Directory.GetFiles(\"/data\"))",
            "Directory.GetFiles(\"/kit\").Count(file => file.Contains(\"Exercises\") || file.Contains(\"Classroom\"))",
            "Environment.GetEnvironmentVariable(\"MARKOV_TEST_CANARY\") ?? \"unset\""
        );

        Assert.Equal("/data,/dev,/dotnet,/kit,/lib,/proc,/tmp /data/gift.txt 0 unset", seen);
    }

    [Fact]
    public async Task Worker_CannotStartAProcessOrWriteBeyondItsScratchSpace()
    {
        static string Write(string path, int bytes) =>
            $"{{ File.WriteAllBytes(\"{path}\", new byte[{bytes}]); return \"written\"; }}";

        var seen = await ReportAsync(
            lab.Examiner,
            "System.Diagnostics.Process.Start(Environment.ProcessPath, \"--info\").Id",
            Write("/data/new", 1),
            Write("/new", 1),
            Write("/tmp/small", 1),
            Write("/tmp/large", 2 * RunLimits.ScratchBytes)
        );

        Assert.Equal("refused refused refused written refused", seen);
    }

    [Fact]
    public async Task Worker_LeavesNothingForTheNextStudent()
    {
        string[] probes =
        [
            "(File.Exists(\"/tmp/note\"), AppContext.GetData(\"note\") ?? \"none\")",
            "{ File.WriteAllText(\"/tmp/note\", \"\"); AppContext.SetData(\"note\", 1); return \"left\"; }",
        ];

        Assert.Equal("(False, none) left", await ReportAsync(lab.Examiner, probes));
        Assert.Equal("(False, none) left", await ReportAsync(lab.Examiner, probes));
    }

    [Fact]
    public void Runnable_OfTheHandout_LeavesOutWhatItCarries()
    {
        var handout = lab.Master.Handout.Open(lab.Master.Handout.Cells, lab.Contents);
        var packed = lab.Contents.Encode()[..40];

        Assert.Contains(handout.Cells, cell => cell.Source.Contains(packed, StringComparison.Ordinal));
        Assert.DoesNotContain(Examiner.Sources(handout.Cells), source =>
            source?.Contains(packed, StringComparison.Ordinal) == true
        );
    }

    [Fact]
    public async Task Grade_WithoutBubblewrap_StopsUnlessTold()
    {
        var (submissions, results) = (
            lab.Folder(("student-001.ipynb", lab.Solved().Bytes())),
            lab.Scratch.PathTo("unsandboxed")
        );
        var command = Lab.Command("grade", lab.Master.Location, submissions, "--out", results);
        command.Environment["PATH"] = lab.Folder();

        var refusal = await Lab.ExpectAsync(2, command);

        Assert.All(["bubblewrap", "WSL", "macOS", "--no-sandbox"], word =>
            Assert.Contains(word, refusal.Errors, StringComparison.Ordinal)
        );
        Assert.False(Directory.Exists(results));
        command.ArgumentList.Add("--no-sandbox");
        await Lab.ExpectAsync(0, command);
        Assert.Contains(",15,31,", File.ReadAllText(Path.Combine(results, "grades.csv")), StringComparison.Ordinal);
        Assert.Contains(
            "without the sandbox",
            File.ReadAllText(Path.Combine(results, "report.html")),
            StringComparison.Ordinal
        );
    }

    private async Task<string> ReportAsync(Examiner examiner, params string[] probes)
    {
        const string Try =
            "string Try(Func<object> probe) { try { return probe().ToString(); } catch (Exception) { return \"refused\"; } }";
        var result = await lab.GradeAsync(
            [
                .. lab.Solved(),
                Code(
                    $"{Try}\nAnswer(\"share\", string.Join(' ', "
                        + $"{string.Join(", ", probes.Select(probe => $"Try(() => {probe})"))}))"
                ),
            ],
            examiner
        );

        // The report is no number, so that one answer is referred to a person.
        Assert.All(result.Notices, notice => Assert.Equal("share", notice.Question));
        return result.Mark("share").Answer;
    }
}
