using System.Globalization;
using Markov.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

// A sub-command gets the arguments after its name, and returns the exit code.
(string Name, string Purpose, Func<string[], Task<int>> Run)[] commands =
[
    ("machine", "Describes the hardware and the runtime.", _ => Task.FromResult(Machine.Print())),
    (
        "speed",
        "Prints the speed table. Options: --size full|tenth, --no-peers, and the names of rows.",
        SpeedTable.PrintAsync
    ),
    ("measure", "Times one row in this process, as `speed` does and as a profiler needs: ROW SIZE [FOLDER].", given =>
        Task.FromResult(Measurement.Print(given))
    ),
    ("guards", "Times cells with their guards and without.", _ => Task.FromResult(GuardBenchmark.Print())),
    ("grading", "Grades generated classes, beside nbclient.", GradingBenchmark.RunAsync),
];

if (args.Length > 0 && Array.Find(commands, command => command.Name == args[0]).Run is { } run)
{
    return await run(args[1..]);
}

Console.Error.WriteLine("Usage: dotnet run -c Release --project tests/Markov.Benchmarks -- COMMAND");
foreach (var (name, purpose, _) in commands)
{
    Console.Error.WriteLine($"  {name, -10}{purpose}");
}

return 2;
