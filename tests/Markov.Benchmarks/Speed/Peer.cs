namespace Markov.Benchmarks;

/// <summary>A job in one of the scripts in the folder Peers.</summary>
internal sealed record Peer(string Name, string Job)
{
    public const string Installation =
        "On Debian, "
        + "install the peers with `apt-get install python3-scipy python3-sympy python3-threadpoolctl "
        + "libopenblas0-pthread r-cran-markovchain`, or pass --no-peers. MARKOV_PYTHON names another Python.";

    private static string Python =>
        Environment.GetEnvironmentVariable("MARKOV_PYTHON")
        ?? (File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

    /// <summary>Runs the job on the input in a folder, and leaves its answer there.</summary>
    public Task<Measurement> MeasureAsync(int size, string folder)
    {
        var (program, script) = Name.StartsWith("R ", StringComparison.Ordinal)
            ? ("Rscript", "peer.R")
            : (Python, "peer.py");
        return Measurement.OfAsync(
            program,
            Path.Combine(AppContext.BaseDirectory, "Speed", "Peers", script),
            Job,
            $"{size}",
            folder
        );
    }
}
