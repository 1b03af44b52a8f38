using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Markov.Classroom;

/// <summary>What an autograder zip is told when it is built.</summary>
/// <param name="Visibility">When students see their marks, in Gradescope's words.</param>
/// <param name="Limits">What a submission may use.</param>
internal sealed record AutograderSettings(string Visibility, RunLimits Limits);

/// <summary>Builds a Gradescope autograder, and is that autograder inside Gradescope's container.</summary>
internal static class Autograder
{
    /// <summary>
    /// With the grader and the runtime, a notebook of this size stays within Gradescope's smallest container of 384 MB.
    /// </summary>
    public const int MemoryMegabytes = 112;

    private const string Assignment = "assignment";
    private const int Readable = 0b1000_000_110_100_100,
        Executable = 0b1000_000_111_101_101;

    public static void Build(Master master, AutograderSettings settings, string path)
    {
        if (File.Exists(path) && !IsAutograder(path))
        {
            throw new HostingException(
                $"{path} exists and is not an autograder, so it was left as it is. Give another name with --out."
            );
        }

        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            void Add(string name, byte[] content, int mode = Readable)
            {
                var entry = zip.CreateEntry(name);
                entry.ExternalAttributes = mode << 16;
                using var stream = entry.Open();
                stream.Write(content);
            }

            Add("setup.sh", Encoding.UTF8.GetBytes(Stored.Resource("setup.sh")), Executable);
            Add("run_autograder", Encoding.UTF8.GetBytes(Stored.Resource("run_autograder.sh")), Executable);
            Add(
                $"{Assignment}/master.ipynb",
                Encoding.UTF8.GetBytes(
                    Ipynb.Write(new([.. master.Cells.Select(cell => cell.Cell with { Outputs = [] })]))
                )
            );
            Add($"{Assignment}/settings.json", Stored.Bytes(settings));
            master.Files.ToList().ForEach(file => Add($"{Assignment}/data/{file.Key}", file.Value));
            Sandbox
                .FilesOf(["Markov.Cli", .. Cells.CellEnvironment.Grader.Libraries])
                .ToList()
                .ForEach(file => Add($"grader/{Path.GetFileName(file)}", File.ReadAllBytes(file)));
        }

        AtomicFile.Write(path, bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    /// <summary>Grades <c>submission/</c> under the root, and writes <c>results/results.json</c>.</summary>
    public static async Task RunAsync(string root, CancellationToken cancellation)
    {
        var (clock, folder, submitted) = (
            Stopwatch.StartNew(),
            Path.Combine(root, "source", Assignment),
            Path.Combine(root, "submission")
        );
        var master = new Master(Path.Combine(folder, "master.ipynb"), Path.Combine(folder, "data"));
        var settings = Stored.Read<AutograderSettings>(Path.Combine(folder, "settings.json"))!;
        var isolation = await ChooseIsolationAsync(cancellation);
        await using var examiner = await Examiner.StartAsync(master, isolation, settings.Limits, jobs: 1, cancellation);
        examiner.SavesMemory = true;

        var uploads = Directory.EnumerateFiles(submitted, "*", SearchOption.AllDirectories).Any()
            ? new Intake().Read([submitted])
            : [new([master.Name], default, null, "is missing.")];
        var submission = Submission.Single(uploads, master, OwnersIn(Path.Combine(root, "submission_metadata.json")));
        var result = await new Grader(examiner, null).GradeAsync(submission, cancellation);
        AtomicFile.Write(
            Path.Combine(root, "results", "results.json"),
            JsonText.Write(Describe(master, result, settings, clock.Elapsed))
        );
    }

    private static async Task<Isolation> ChooseIsolationAsync(CancellationToken cancellation)
    {
        if (await Sandbox.WhyUnavailableAsync(cancellation) is null)
        {
            return Isolation.Bubblewrap;
        }

        return Environment.IsPrivilegedProcess
            ? Isolation.Unprivileged
            : throw new HostingException(
                "There is no sandbox here, and no way to run the notebook as another user. "
                    + "Gradescope runs an autograder as root."
            );
    }

    private static bool IsAutograder(string path)
    {
        try
        {
            using var zip = ZipFile.OpenRead(path);
            return zip.GetEntry($"{Assignment}/settings.json") is not null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static string[] OwnersIn(string metadata)
    {
        try
        {
            var users = File.Exists(metadata) ? JsonText.Parse(File.ReadAllText(metadata)).ItemsAt("users") : [];
            return
            [
                .. users
                    .SelectMany(user =>
                        new[] { user.TextAt("sid"), user.TextAt("email")?.Split('@')[0], user.TextAt("email") }
                    )
                    .Select(Desk.Normalize)
                    .Where(id => id.Length > 0),
            ];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    // Every format is named, since Gradescope's default for the output is HTML.
    private static JsonObject Describe(Master master, StudentResult result, AutograderSettings settings, TimeSpan time)
    {
        var marks = Grade.Plain(master, result).Marks;
        var written = marks.Where(mark => mark.Question.IsWritten || mark.IsPending).Select(WrittenAnswer);
        var automatic = marks.Where(mark => !mark.Question.IsWritten);
        return new()
        {
            ["execution_time"] = (int)time.TotalSeconds,
            ["output"] = string.Join(
                "\n\n",
                result
                    .Notices.Where(notice => !notice.IsPrivate)
                    .Select(notice => notice.Text)
                    .DefaultIfEmpty("Your notebook ran to its end.")
                    .Concat(written)
            ),
            ["output_format"] = "text",
            ["test_output_format"] = "text",
            ["test_name_format"] = "text",
            ["visibility"] = "visible",
            ["stdout_visibility"] = "hidden",
            ["extra_data"] = new JsonObject
            {
                ["student"] = result.Id,
                ["flags"] = JsonText.Array(
                    result.Notices.Where(notice => notice.NeedsLook).Select(notice => notice.Text)
                ),
            },
            ["tests"] = new JsonArray([.. automatic.Select(mark => Test(mark, settings))]),
        };
    }

    private static string WrittenAnswer(FinalMark mark)
    {
        var answer = mark.Automatic.Answer.Length > 0 ? mark.Automatic.Answer : "(no answer)";
        return $"{mark.Question.Title}, for a person to mark:\n{answer}";
    }

    private static JsonObject Test(FinalMark mark, AutograderSettings settings)
    {
        var automatic = mark.Automatic;
        var answer = automatic.Answer.Length > 0 ? $"\nYour answer: {automatic.Answer}" : "";
        return new()
        {
            ["name"] = mark.Question.Title,
            ["score"] = mark.Points,
            ["max_score"] = mark.Question.Points,
            ["status"] = automatic.Standing == Standing.Right ? "passed" : "failed",
            ["output"] = $"{FeedbackPage.Verdict(automatic)}. {automatic.Message}{answer}".Trim(),
            ["visibility"] = settings.Visibility,
        };
    }
}
