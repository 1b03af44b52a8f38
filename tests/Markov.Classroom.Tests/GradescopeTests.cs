using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Markov.Hosting;

namespace Markov.Classroom.Tests;

[SupportedOSPlatform("linux")]
[Slow]
public class GradescopeTests(Lab lab)
{
    // As in Gradescope's container, root finds no bubblewrap and falls back on another user. Anyone else has to use the
    // sandbox.
    [Fact]
    public async Task Autograder_UnpackedIntoTheDocumentedLayout_GradesWithin384Megabytes()
    {
        using var scratch = new Scratch();
        File.SetUnixFileMode(scratch.Root, (UnixFileMode)0b111_101_101);
        await Lab.MarkovAsync(
            0,
            "gradescope",
            lab.Master.Location,
            "--out",
            scratch.PathTo("autograder.zip"),
            "--cell-time",
            "30"
        );
        ZipFile.ExtractToDirectory(scratch.PathTo("autograder.zip"), scratch.PathTo("source"));
        File.Copy(scratch.PathTo("source", "run_autograder"), scratch.PathTo("run_autograder"));
        scratch.Write(
            "submission_metadata.json",
            """{ "users": [{ "email": "student-002@example.edu", "id": 5, "name": "Student Two" }] }"""
        );
        var cells = lab.Solved()
            .Before(
                "double",
                $"if (File.Exists(@\"{scratch.PathTo("source", "assignment", "master.ipynb")}\")) {{ throw "
                    + $"new Exception(); }}"
            )
            .Before(
                "share",
                "var hoard = new List<byte[]>(); while (n > 0) { hoard.Add(new byte[1 << 20]); "
                    + "Array.Fill(hoard[^1], (byte)1); }"
            );
        AtomicFile.Write(scratch.PathTo("submission", "quiz.ipynb"), cells.Bytes());
        await Lab.ExpectAsync(0, new ProcessStartInfo("bash", ["-n", scratch.PathTo("source", "setup.sh")]));

        var start = new ProcessStartInfo(scratch.PathTo("run_autograder")) { WorkingDirectory = scratch.Root };
        start.Environment["PATH"] = Environment.IsPrivilegedProcess
            ? $"{Programs(scratch)}:{DotNet.Root}"
            : $"{DotNet.Root}:{start.Environment["PATH"]}";
        using var process = ChildProcess.Start(start);
        var (errors, peak) = (process.StandardError.ReadToEndAsync(Lab.Stop), 0L);
        while (!process.HasExited)
        {
            peak = Math.Max(peak, ResidentBytes(process.Id));
            await Task.Delay(10, Lab.Stop);
        }

        Assert.True(process.ExitCode == 0, await errors);
        TestContext.Current.SendDiagnosticMessage($"Peak {peak >> 20} MB");
        Assert.InRange(peak, 100 << 20, 384 << 20);
        var results = JsonNode.Parse(File.ReadAllText(scratch.PathTo("results", "results.json")))!;
        Assert.Equal(
            [(1, 1), (0, 2), (4, 4), (8, 8)],
            results.ItemsAt("tests").Select(test => ((int)test!["score"]!, (int)test["max_score"]!))
        );
        Assert.Equal(
            ("text", "after_published"),
            (results.TextAt("output_format"), results["tests"]![0].TextAt("visibility"))
        );
        Assert.All(["handed in by \"student-002\"", "more memory", "Because."], text =>
            Assert.Contains(text, results.TextAt("output"), StringComparison.Ordinal)
        );
    }

    private static string Programs(Scratch scratch)
    {
        var folder = Directory.CreateDirectory(scratch.PathTo("programs")).FullName;
        Array.ForEach(["bash", "dirname", "mkdir", "chmod", "find", "setpriv"], name =>
            File.CreateSymbolicLink(Path.Combine(folder, name), $"/usr/bin/{name}")
        );
        return folder;
    }

    // Of a process and all below it. Pages that they share are counted for each, which errs on the safe side.
    private static long ResidentBytes(int process)
    {
        try
        {
            var children = Directory
                .GetDirectories($"/proc/{process}/task")
                .SelectMany(task =>
                    File.ReadAllText($"{task}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries)
                );
            return (
                    long.Parse(File.ReadAllText($"/proc/{process}/statm").Split(' ')[1], CultureInfo.InvariantCulture)
                    * Environment.SystemPageSize
                ) + children.Sum(child => ResidentBytes(int.Parse(child, CultureInfo.InvariantCulture)));
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
