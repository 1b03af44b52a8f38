using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Markov.Benchmarks;

/// <summary>Measures each workload beside its peer, one process at a time, and prints the table in Markdown.</summary>
internal static class SpeedTable
{
    private const int MostRounds = 5;
    private static readonly TimeSpan EnoughTime = TimeSpan.FromSeconds(30);

    public static string RowNames => $"The rows are {string.Join(", ", Workload.All.Select(row => row.Name))}.";

    /// <summary>Returns 1 if a peer failed or disagreed. A missed target is only reported.</summary>
    public static async Task<int> PrintAsync(string[] args)
    {
        List<string> names = [.. args];
        var hasPeers = !names.Remove("--no-peers");
        int[] divisors = [1, 10];
        if (names.IndexOf("--size") is >= 0 and var place && names.ElementAtOrDefault(place + 1) is "full" or "tenth")
        {
            divisors = [names[place + 1] == "full" ? 1 : 10];
            names.RemoveRange(place, 2);
        }

        if (names.Find(name => !Workload.All.Any(row => row.Name == name)) is { } unknown)
        {
            Console.Error.WriteLine(
                $"\"{unknown}\" is not understood. The options are --size full, --size tenth and --no-peers. {RowNames}"
            );
            return 2;
        }

        Console.WriteLine(
            "| Work | Size | Time | First call | Peak memory | Peer | Its time | Its memory | Times faster "
                + "| By round | Difference | Target |"
        );
        Console.WriteLine("|---|--:|--:|--:|--:|---|--:|--:|--:|--:|--:|---|");
        var (software, isSound) = (new SortedSet<string>(StringComparer.Ordinal), true);
        var cases = Workload
            .All.Where(row => names.Count == 0 || names.Contains(row.Name))
            .SelectMany(row => divisors.Select(divisor => (Row: row, Size: row.Size / divisor)));
        foreach (var (workload, size) in cases.DistinctBy(found => (found.Row.Title, found.Size)))
        {
            var folder = Directory.CreateTempSubdirectory("markov-speed-");
            try
            {
                isSound &= await PrintRowAsync(workload, size, folder.FullName, hasPeers, software);
            }
            catch (Exception error) when (error is InvalidOperationException or Win32Exception)
            {
                Console.Error.WriteLine(
                    $"The row {workload.Name} was not measured. {error.Message} {Peer.Installation}"
                );
                isSound = false;
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        }

        Console.WriteLine($"\nMeasured on {string.Join("; ", software.Prepend(Machine.Description))}.");
        return isSound ? 0 : 1;
    }

    private static async Task<bool> PrintRowAsync(
        Workload workload,
        int size,
        string folder,
        bool hasPeers,
        SortedSet<string> software
    )
    {
        var rounds = await MeasureInTurnsAsync(workload, size, folder, hasPeers);
        var ours = Measurement.Best(rounds.Select(round => round.Ours));
        var start =
            $"| {workload.Title} | {size:N0} | {Time(ours.Seconds)} | {Time(ours.FirstSeconds)} | "
            + $"{ours.Megabytes:N0} MB |";
        if (!hasPeers)
        {
            Console.WriteLine($"{start} | | | | | | |");
            return true;
        }

        var peer = Measurement.Best(rounds.Select(round => round.Peer!));
        software.Add(peer.Software);
        var difference = Difference(
            File.ReadAllBytes(Path.Combine(folder, "ours.bin")),
            File.ReadAllBytes(Path.Combine(folder, "peer.bin")),
            isText: workload.Tolerance == 0
        );
        var agrees = difference <= workload.Tolerance;
        var outcome = workload.Target.IsMet(ours, peer) ? "met" : "missed";
        var againstTarget = size < workload.Size ? "" : $"{workload.Target.Wording}: **{outcome}**";
        var verdict = agrees ? againstTarget : "**the answers differ**";
        var ratios = rounds.ConvertAll(round => round.Peer!.Seconds / round.Ours.Seconds);
        var range = ratios.Count > 1 ? $"{Ratio(ratios.Min())} to {Ratio(ratios.Max())}" : "one round";
        Console.WriteLine(
            $"{start} {workload.Peer.Name} | {Time(peer.Seconds)} | {peer.Megabytes:N0} MB | "
                + $"{Ratio(peer.Seconds / ours.Seconds)} | {range} | "
                + $"{(difference == 0 ? "0" : $"{difference:0e0}")} | {verdict} |"
        );
        return agrees;
    }

    // A shared machine slows down for seconds on end. Taking turns gives both sides the same chance of a quiet spell.
    private static async Task<List<(Measurement Ours, Measurement? Peer)>> MeasureInTurnsAsync(
        Workload workload,
        int size,
        string folder,
        bool hasPeers
    )
    {
        List<(Measurement, Measurement?)> rounds = [];
        for (var watch = Stopwatch.StartNew(); rounds.Count < MostRounds && watch.Elapsed < EnoughTime; )
        {
            var ours = await Measurement.OfAsync(
                Path.Combine(AppContext.BaseDirectory, "Markov.Benchmarks"),
                "measure",
                workload.Name,
                $"{size}",
                folder
            );
            rounds.Add((ours, hasPeers ? await workload.Peer.MeasureAsync(size, folder) : null));
        }

        return rounds;
    }

    private static string Ratio(double ratio) => ratio < 10 ? $"{ratio:F2}" : $"{ratio:N0}";

    // The largest difference between two entries. NaN, which agrees with nothing, if they cannot be compared.
    private static double Difference(byte[] ours, byte[] theirs, bool isText)
    {
        if (ours.AsSpan().SequenceEqual(theirs))
        {
            return 0;
        }

        return isText || ours.Length != theirs.Length
            ? double.NaN
            : Numbers(ours).Zip(Numbers(theirs), (a, b) => Math.Abs(a - b)).Aggregate(Math.Max);
    }

    private static double[] Numbers(byte[] bytes) => MemoryMarshal.Cast<byte, double>(bytes.AsSpan()).ToArray();

    private static string Time(double seconds) =>
        seconds switch
        {
            < 0.001 => $"{1000 * seconds:F2} ms",
            < 0.1 => $"{1000 * seconds:F1} ms",
            < 1 => $"{1000 * seconds:F0} ms",
            _ => $"{seconds:F1} s",
        };
}
