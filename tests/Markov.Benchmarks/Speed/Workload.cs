namespace Markov.Benchmarks;

/// <summary>One row of the speed table.</summary>
/// <param name="Name">What selects it on the command line.</param>
/// <param name="Title">What is computed.</param>
/// <param name="Size">The full number of states, steps or observations.</param>
/// <param name="Peer">The program that it is compared with, and the job in that program's script.</param>
/// <param name="Target">What it must achieve at full size.</param>
/// <param name="Prepare">Builds the input for a size. That is not timed.</param>
internal sealed record Workload(string Name, string Title, int Size, Peer Peer, Target Target, Func<int, Trial> Prepare)
{
    private const double Slow = 1e-7;
    private static readonly Target AsFast = new("at least as fast", Ratio: 1);

    public static Workload[] All { get; } =
    [
        new("power", "P¹⁰⁰⁰, dense", 1_000, new("NumPy", "power"), AsFast, size => Power(Models.Dense(size))),
        new("power-slow", "P¹⁰⁰⁰, dense, slowly mixing", 1_000, new("NumPy", "power"), AsFast, size =>
            Power(Models.Dense(size, Slow))
        ),
        new("exp", "exp(10Q), dense", 1_000, new("SciPy expm", "exponential"), AsFast, size =>
            Exponential(Models.DenseRates(size))
        ),
        new("exp-slow", "exp(10Q), dense, slowly mixing", 1_000, new("SciPy expm", "exponential"), AsFast, size =>
            Exponential(Models.DenseRates(size, Slow))
        ),
        new("stationary", "Stationary vector, dense", 1_000, new("SciPy LU", "stationary"), AsFast, size =>
            Trial.Of(Models.Dense(size), chain => chain.Stationary().Vector, vector => vector)
        ),
        new("fundamental", "Fundamental matrix, dense", 1_000, new("SciPy inv", "fundamental"), AsFast, size =>
            Trial.Of(Models.Absorbing(size), chain => chain.Absorption().Fundamental, Entries)
        ),
        new(
            "transient",
            "p(100) from empty, tandem queue",
            1_000_000,
            new("SciPy expm_multiply", "transient"),
            new("5 times faster, to 1e-10, under 500 MB", Ratio: 5, Megabytes: 500),
            size => Trial.Of(Models.Tandem(size), chain => chain.DistributionAt(100, from: (0, 0)), vector => vector)
        ),
        new(
            "sparse",
            "Stationary vector, tandem queue",
            100_000,
            new("SciPy spsolve", "sparse_stationary"),
            AsFast,
            SparseStationary
        ),
        new(
            "sparse-million",
            "Stationary vector, tandem queue",
            1_000_000,
            new("SciPy spsolve", "sparse_stationary"),
            new("under 4 GB", Megabytes: 4_000),
            SparseStationary
        ),
        new(
            "classes",
            "Classes, tandem queue",
            1_000_000,
            new("SciPy connected_components", "classes"),
            new("within 1.5 times", Ratio: 1 / 1.5),
            size =>
                Trial.Of(
                    Models.Tandem(size),
                    chain => chain.Classify(),
                    found => found.Classes.Select(members => (double)members.States.Count).Order()
                )
        ),
        new(
            "simulate",
            "Simulate steps, 10 states",
            1_000_000,
            new("R markovchain", "simulate"),
            new("50 times faster", Ratio: 50),
            size =>
                Trial.Of(Models.Dense(10), chain => chain.Simulate(from: 0, steps: size, seed: 1), run => run.Shares())
        )
        {
            // The two use different generators, so their shares of time agree only to within sampling error.
            Tolerance = 1e-2,
        },
        new(
            "fit",
            "Fit observations, 10 states",
            1_000_000,
            new("R markovchain", "fit"),
            new("20 times faster", Ratio: 20),
            Fit
        ),
        new(
            "exact",
            "Exact stationary vector, dense",
            100,
            new("SymPy DomainMatrix", "exact"),
            new("under a second", Seconds: 1),
            Exact
        )
        {
            Tolerance = 0,
        },
    ];

    /// <summary>The largest difference between the two answers that counts as agreement.</summary>
    public double Tolerance { get; init; } = 1e-10;

    private static Trial Power(DiscreteChain<double> model) => Trial.Of(model, chain => chain.Power(1000), Entries);

    private static Trial Exponential(ContinuousChain<double> model) =>
        Trial.Of(model, chain => chain.TransitionAt(10), Entries);

    private static Trial SparseStationary(int size) =>
        Trial.Of(Models.Tandem(size), chain => chain.Stationary().Vector, vector => vector);

    private static IEnumerable<double> Entries(StateMatrix<double> matrix) => matrix.ToArray().Cast<double>();

    private static Trial Fit(int size)
    {
        // Separate strings, as a file would give, and not one shared string per state.
        string[] names = [.. Enumerable.Range(0, 10).Select(state => $"s{state}")];
        string[] log = [.. Models.Dense(10).Simulate(from: 0, steps: size - 1, seed: 1).Select(state => $"s{state}")];
        return new(
            () => () => Chain.FromSequence(log),
            fitted =>
                Trial.Bytes(
                    names.SelectMany(from => names.Select(to => ((DiscreteChain<Fraction>)fitted)[from, to].ToDouble()))
                ),
            folder => File.WriteAllLines(Path.Combine(folder, "input.txt"), log)
        );
    }

    private static Trial Exact(int size)
    {
        var model = Models.TwoDigits(size);
        return new(
            () =>
            {
                var chain = Chain.Discrete(model.Matrix);
                return () => chain.Stationary().Vector;
            },
            vector =>
                System.Text.Encoding.ASCII.GetBytes(
                    string.Join(
                        ' ',
                        ((StateVector<Fraction>)vector).Select(share => $"{share.Numerator}/{share.Denominator}")
                    )
                ),
            folder =>
                File.WriteAllLines(
                    Path.Combine(folder, "input.txt"),
                    model.States.Select(state => string.Join(' ', model.Matrix.Row(state)))
                )
        );
    }
}
