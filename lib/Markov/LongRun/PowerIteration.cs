namespace Markov;

/// <summary>
/// The record of repeating x ← xP until it hardly changes. A small change is not a small error, so each iterate is also
/// compared with the true long-run vector from the same start, which is solved for directly.
/// </summary>
public sealed class PowerIteration : Result
{
    internal PowerIteration(DiscreteChain<double> chain, StateVector<double> start, double tolerance, int maxSteps)
    {
        Tolerance = tolerance;
        Target = chain.TimeAverages(start);
        var (iterates, changes) = (new List<StateVector<double>> { start }, new List<double>());
        foreach (
            var next in StepMethods
                .Iterates(chain, start)
                .Skip(1)
                .Take(Math.Min(maxSteps, Limits.StoredNumbers / start.Count))
        )
        {
            changes.Add(LargestDifference(next, iterates[^1]));
            iterates.Add(next);
            if (changes[^1] <= tolerance)
            {
                break;
            }
        }

        (Iterates, Changes, Errors) = (
            [.. iterates],
            [.. changes],
            [.. iterates.Select(iterate => LargestDifference(iterate, Target))]
        );
        Periodic = MetTolerance ? null : Oscillation.FirstUnsettled(chain, start.Values);
    }

    /// <summary>The change ε at which the iteration was to stop.</summary>
    public double Tolerance { get; }

    /// <summary>The number of multiplications made.</summary>
    public int Steps => Changes.Count;

    /// <summary>
    /// Whether the iteration stopped because the change was at most the tolerance, and not because it ran out of steps.
    /// </summary>
    public bool MetTolerance => Steps > 0 && Changes[^1] <= Tolerance;

    /// <summary>
    /// Whether the tolerance was met and the last iterate really is near the answer: within √ε, so right to at least
    /// half the digits asked for. A very slow chain can meet the tolerance while it is still far away.
    /// </summary>
    public bool Converged => MetTolerance && Error <= Math.Max(Math.Sqrt(Tolerance), 1e-12);

    /// <summary>The start and every vector after it: <see cref="Steps"/> + 1 in all.</summary>
    public IReadOnlyList<StateVector<double>> Iterates { get; }

    /// <summary>The largest change of an entry in steps 1, 2, …: one fewer than the <see cref="Iterates"/>.</summary>
    public IReadOnlyList<double> Changes { get; }

    /// <summary>
    /// For each of the <see cref="Iterates"/>, the largest difference of an entry from the <see cref="Target"/>.
    /// </summary>
    public IReadOnlyList<double> Errors { get; }

    /// <summary>The last of the <see cref="Errors"/>.</summary>
    public double Error => Errors[^1];

    /// <summary>The last iterate. It stands for the stationary vector only if <see cref="Converged"/>.</summary>
    public StateVector<double> Last =>
        new(Target.States, Iterates[^1].Values, Converged ? "probability" : "last iterate (not converged)");

    /// <summary>The stationary vector that this start leads to, or swings around.</summary>
    public StateVector<double> Target { get; }

    private CommunicatingClass? Periodic { get; }

    internal override IEnumerable<Block> Describe()
    {
        var changeColumn = Target.Count + 1;
        var errorColumn = changeColumn + 1;
        return [Outcome(), Table.Of(Steps + 1, errorColumn + 1, Heading, Entry)];

        object Heading(int j) =>
            j switch
            {
                0 => "step",
                _ when j == changeColumn => "change",
                _ when j == errorColumn => "error",
                _ => Target.States[j - 1],
            };

        object? Entry(int step, int j) =>
            j switch
            {
                0 => step,
                _ when j == changeColumn => step > 0 ? Changes[step - 1] : null,
                _ when j == errorColumn => Errors[step],
                _ => Digits(Iterates[step].Values[j - 1]),
            };
    }

    private static double LargestDifference(StateVector<double> left, StateVector<double> right) =>
        left.Values.Zip(right.Values, (a, b) => Math.Abs(a - b)).Max();

    // With the usual four digits, the last rows would all look the same.
    private Formula.Number Digits(double value) =>
        new(
            value.ToString(
                $"F{(int)Math.Clamp(Math.Ceiling(-Math.Log10(Tolerance)) + 1, 4, 15)}",
                System.Globalization.CultureInfo.InvariantCulture
            )
        );

    private Block Outcome()
    {
        var steps = Wording.Count(Steps, "step");
        if (Converged)
        {
            return new Block.Paragraph(
                $"Converged after {steps}: no entry changed by more than {Tolerance}. The largest error is {Error}."
            );
        }

        return new Block.Note(
            $"Not converged after {steps}. {WhyNotConverged()} Stationary() solves the equations directly.",
            IsWarning: true
        );
    }

    private Prose WhyNotConverged()
    {
        if (MetTolerance)
        {
            return $"The change fell to {Tolerance} or less, but only because the chain moves so slowly: "
                + $"the largest error is still {Error}.";
        }

        if (Periodic is not null)
        {
            return $"The class {Periodic.States} has period {Periodic.Period!}, so the iterates oscillate for ever.";
        }

        return $"The largest error is still {Error}; a larger maxSteps goes on for longer.";
    }
}
