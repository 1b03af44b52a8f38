using System.Numerics;

namespace Markov;

/// <summary>Counts the work of an elimination and stops it at the limits. It counts operations, not seconds, so every machine refuses the same chains.</summary>
internal sealed class WorkBudget<T>
    where T : INumberBase<T>
{
    private long moves;
    private double effort;

    /// <summary>Accounts for removing a state with so many moves in and out, whose numbers are about as long as <paramref name="typical"/>.</summary>
    public void Spend(int into, int outOf, T typical)
    {
        moves += into + outOf;
        if (moves > Limits.SolverMoves || (long)into * outOf > Limits.SolverMoves)
        {
            throw new MarkovException(
                $"Solving this chain needs more than the limit of {Wording.Count(Limits.SolverMoves, "stored move")}. Merge states with Lump(...), or follow one start with Evolve(...).");
        }

        effort += (into + 1.0) * (outOf + 1.0) * Limits.Effort(typical);
        if (effort > Limits.ExactOperations)
        {
            throw new MarkovException(
                $"Solving this chain exactly is past the limit of {Wording.Count(Limits.ExactOperations, "operation")}, where one on long numbers counts as many. {Limits.WayToDoubles<T>()}");
        }
    }
}
