using System.Diagnostics;
using System.Globalization;

namespace Markov.Benchmarks;

/// <summary>
/// The best time, the first time, and the peak memory of a process up to the end of its first run. A process prints
/// them on one line.
/// </summary>
internal sealed record Measurement(double Seconds, double FirstSeconds, double Megabytes, string Software)
{
    // The peers' scripts repeat by the same rule.
    private const int MostRuns = 100;
    private const double EnoughProcessorSeconds = 4;

    /// <summary>The best times of several processes, and the most memory that any of them took.</summary>
    public static Measurement Best(IEnumerable<Measurement> rounds) =>
        rounds.Aggregate(
            (a, b) =>
                new(
                    Math.Min(a.Seconds, b.Seconds),
                    Math.Min(a.FirstSeconds, b.FirstSeconds),
                    Math.Max(a.Megabytes, b.Megabytes),
                    a.Software
                )
        );

    /// <summary>Measures in this process.</summary>
    public static int Print(string[] args)
    {
        if (
            args.Length is not (2 or 3)
            || Array.Find(Workload.All, row => row.Name == args[0]) is not { } workload
            || !int.TryParse(args[1], CultureInfo.InvariantCulture, out var size)
            || size < 2
        )
        {
            Console.Error.WriteLine(
                $"Give a row and a size of 2 or more, such as `measure power 1000`. {SpeedTable.RowNames}"
            );
            return 2;
        }

        var trial = workload.Prepare(size);
        var (times, processorTimes, peak, result) = (new List<double>(), new List<double>(), 0L, default(object));
        while (times.Count < MostRuns && processorTimes.Sum() < EnoughProcessorSeconds)
        {
            var work = trial.Fresh();
            GC.Collect();
            var (used, started) = (Environment.CpuUsage.TotalTime, Stopwatch.GetTimestamp());
            result = work();
            times.Add(Stopwatch.GetElapsedTime(started).TotalSeconds);
            processorTimes.Add((Environment.CpuUsage.TotalTime - used).TotalSeconds);
            peak = peak > 0 ? peak : Process.GetCurrentProcess().PeakWorkingSet64;
        }

        if (args is [_, _, var folder])
        {
            trial.WriteInput(folder);
            File.WriteAllBytes(Path.Combine(folder, "ours.bin"), trial.Answer(result!));
        }

        Console.WriteLine($"{times.Min()}\t{times[0]}\t{peak / 1e6}\t{processorTimes.Min()} s of processor time");
        return 0;
    }

    /// <summary>Runs a process that measures, and reads its line.</summary>
    /// <exception cref="InvalidOperationException">It failed.</exception>
    public static async Task<Measurement> OfAsync(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };

        // Where these are set, they hold OpenBLAS to an older and slower kernel.
        start.Environment.Remove("OPENBLAS_CORETYPE");
        start.Environment.Remove("OPENBLAS_L2_SIZE");
        using var process = Process.Start(start)!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 && output.Split('\t') is [var best, var first, var megabytes, var software]
            ? new(Number(best), Number(first), Number(megabytes), software.Trim())
            : throw new InvalidOperationException($"{program} failed with exit code {process.ExitCode}.");
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
