using System.Diagnostics;
using System.Globalization;
using Markov.Hosting;
using Markov.Testing;

namespace Markov.Benchmarks;

/// <summary>
/// The load test: <c>markov grade</c> on two sizes of class, with every mark checked, beside nbclient on the same
/// cores.
/// nbclient gets only sound notebooks and marks nothing, which favours it.
/// </summary>
internal sealed class GradingBenchmark(string folder)
{
    private const string Usage = "Usage: grading [--small 30] [--large 300] [--sample 20]";

    // Debian's packages install for the system's own Python.
    private static readonly string Python = File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
    private static readonly string Master = Repository.PathTo(
        "notebooks",
        "homework",
        $"{GeneratedClass.MasterName}.ipynb"
    );

    public static async Task<int> RunAsync(string[] arguments)
    {
        var sizes = new Dictionary<string, int>
        {
            ["--small"] = 30,
            ["--large"] = 300,
            ["--sample"] = 20,
        };
        foreach (var pair in arguments.Chunk(2))
        {
            if (
                pair is not [var name, var text]
                || !sizes.ContainsKey(name)
                || !int.TryParse(text, CultureInfo.InvariantCulture, out var size)
                || size < 1
            )
            {
                Console.Error.WriteLine(Usage);
                return 2;
            }

            sizes[name] = size;
        }

        var scratch = Directory.CreateTempSubdirectory("markov-load-");
        try
        {
            return await new GradingBenchmark(scratch.FullName).MeasureAsync(
                sizes["--small"],
                sizes["--large"],
                sizes["--sample"]
            )
                ? 0
                : 1;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static ProcessStartInfo Markov(params string[] arguments) =>
        new(DotNet.Program, [Path.Combine(AppContext.BaseDirectory, "Markov.Cli.dll"), .. arguments]);

    // The peak is that of the process itself, without its children.
    private static async Task<(double Seconds, long PeakBytes)> TimeAsync(ProcessStartInfo program)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = ChildProcess.Start(program);
        var (printed, exit) = (
            Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()),
            process.WaitForExitAsync()
        );
        while (await Task.WhenAny(exit, Task.Delay(50)) != exit)
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It ended just now.
            }
        }

        return process.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, peak)
            : throw new InvalidOperationException(string.Join('\n', await printed));
    }

    private async Task<bool> MeasureAsync(int small, int large, int sample)
    {
        await TimeAsync(Markov("assign", Master, "--out", folder));
        var generator = new GeneratedClass(NotebookFile.Read(Path.Combine(folder, Path.GetFileName(Master))));
        Console.WriteLine(
            $"{Environment.ProcessorCount} cores.\n\n| Run | Notebooks | Faulty | Wrong marks | Seconds | "
                + $"Per minute | Grader's peak MB |\n|---|---|---|---|---|---|---|"
        );
        var (_, smallIsRight) = await GradeAsync(generator.Generate(small), "small");
        var (rate, largeIsRight) = await GradeAsync(generator.Generate(large), "large");
        var baseline = await RunInJupyterAsync([
            .. generator.Generate(2 * sample).Where(student => student.Fault is null).Take(sample),
        ]);
        Console.WriteLine($"\nThroughput against nbclient: {rate / baseline:0.0} times.");
        return smallIsRight && largeIsRight;
    }

    private async Task<(double PerMinute, bool IsRight)> GradeAsync(
        IReadOnlyList<GeneratedStudent> students,
        string name
    )
    {
        var (zip, results) = (Path.Combine(folder, $"{name}.zip"), Path.Combine(folder, name));
        GeneratedClass.WriteZip(zip, students);
        var (seconds, peak) = await TimeAsync(Markov("grade", Master, zip, "--out", results));
        var wrong = GeneratedClass.Mismatches(students, Path.Combine(results, "grades.csv")).ToList();
        wrong.ForEach(Console.Error.WriteLine);
        var rate = 60 * students.Count / seconds;
        Console.WriteLine(
            $"| markov grade | {students.Count} | {students.Count(student => student.Fault is not null)} | "
                + $"{wrong.Count} | {seconds:0.0} | {rate:0.0} | {peak >> 20} |"
        );
        return (rate, wrong.Count == 0);
    }

    private async Task<double> RunInJupyterAsync(GeneratedStudent[] students)
    {
        var folders = new UserFolders(Repository.PathTo("tests", "obj", "home"), Path.Combine(folder, "jupyter"));
        (await new Installation(folders).PrepareAsync(Console.Error.WriteLine, CancellationToken.None)).Register(
            folders
        );
        var python = new ProcessStartInfo(
            Python,
            [
                Repository.PathTo("tests", "Markov.Benchmarks", "Grading", "run_with_nbclient.py"),
                $"{Environment.ProcessorCount}",
            ]
        );
        python.Environment[UserFolders.JupyterVariable] = folders.Jupyter;
        foreach (var student in students)
        {
            python.ArgumentList.Add(Path.Combine(folder, $"{student.Id}.ipynb"));
            await File.WriteAllBytesAsync(python.ArgumentList[^1], student.Files[0].Content);
        }

        var (seconds, _) = await TimeAsync(python);
        Console.WriteLine(
            $"| nbclient | {students.Length} | 0 | | {seconds:0.0} | {60 * students.Length / seconds:0.0} | |"
        );
        return 60 * students.Length / seconds;
    }
}
