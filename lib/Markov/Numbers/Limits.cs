using System.Numerics;

namespace Markov;

/// <summary>The sizes past which work is refused, so that a cell answers with advice instead of hanging.</summary>
internal static class Limits
{
    public const int TreePaths = 100_000;
    public const int TreeSteps = 100;
    public const int DenseStates = 5_000;
    public const int ExactDenseStates = 200;
    public const int ExactDigits = SymbolLimits.Digits;
    public const int SimulatedSteps = 100_000_000;
    public const int SimulatedRuns = 10_000_000;
    public const int StoredNumbers = 50_000_000;
    public const int SolverMoves = 25_000_000;
    public const int FactorEntries = 350_000_000;
    public const double FactorOperations = 1e12;
    public const double IterationOperations = 1e10;
    public const int ExactOperations = 6_000_000;
    public const int PatternStates = 2_000;
    public const int EigenvalueStates = 1_000;
    public const int ExactEigenvalueStates = 20;
    public const int EigenvectorStates = 100;
    public const int MixingStates = 500;
    public const int ClockedStates = 2_000_000;
    public const int ExploredByDefault = 2_000_000;
    public const int ExploredStates = 20_000_000;
    public const int ExploredMoves = 200_000_000;

    public const string UseDoubles = "Call ToDouble() on the chain to work in floating point.";

    /// <summary>The advice that ends a message about a limit of exact work.</summary>
    public static string WayToDoubles<T>() =>
        typeof(T) == typeof(Fraction)
            ? UseDoubles
            : "Give the symbols decimal values with With(...) to work in floating point.";

    /// <summary>
    /// Roughly how many operations on short fractions one on this value is worth. Doubles are not counted.
    /// </summary>
    public static double Effort<T>(T value)
        where T : INumberBase<T> =>
        value switch
        {
            Fraction exact => 1
                + Math.Pow(Math.Max(exact.Numerator.GetBitLength(), exact.Denominator.GetBitLength()) / 64.0, 1.3),
            Symbolic formula => 5
                * Math.Pow(formula.Numerator.TermCount + formula.Denominator.TermCount, 1.5)
                * (1 + (formula.Numerator.Bits / 64.0)),
            _ => 0,
        };

    /// <summary>Refuses work on more states than <paramref name="most"/>.</summary>
    public static void RequireStates(int states, int most, string work, string advice)
    {
        if (states > most)
        {
            throw new MarkovException(
                $"{work} is limited to {Wording.Count(most, "state")}, "
                    + $"and here there are {Wording.Whole(states)}. {advice}"
            );
        }
    }

    /// <summary>Refuses work that fills a full matrix over more states than the number type allows.</summary>
    public static void RequireDense<T>(int states, string work)
        where T : INumberBase<T>
    {
        if (states > DenseStates)
        {
            throw new MarkovException(
                $"{work} needs a full matrix, and {Wording.Count(states, "state")} is past the limit of "
                    + $"{Wording.Whole(DenseStates)}. Ask about one starting state instead."
            );
        }

        if (Arithmetic<T>.IsExact && states > ExactDenseStates)
        {
            throw new MarkovException(
                $"{work} is limited to {ExactDenseStates} states in exact arithmetic, "
                    + $"and this chain has {Wording.Whole(states)}. {WayToDoubles<T>()}"
            )
            {
                IsLimitOfExactWork = true,
            };
        }
    }

    /// <summary>Passes a value through, unless it has grown too long to go on with.</summary>
    public static T Bounded<T>(T value)
        where T : INumberBase<T>
    {
        const long Bits = (long)(ExactDigits * 3.3219281);
        return
            value is Fraction exact && Math.Max(exact.Numerator.GetBitLength(), exact.Denominator.GetBitLength()) > Bits
            ? throw new MarkovException(
                $"The exact fractions have grown past the limit of {Wording.Whole(ExactDigits)} digits. {UseDoubles}"
            )
            {
                IsLimitOfExactWork = true,
            }
            : value;
    }

    public static void RequireSteps(int steps, int most = int.MaxValue)
    {
        if (steps < 0)
        {
            throw new MarkovException($"The number of steps is {Wording.Whole(steps)}, but it cannot be negative.");
        }

        if (steps > most)
        {
            throw new MarkovException(
                $"{Wording.Count(steps, "step")} is past the limit of {Wording.Whole(most)} here. Ask for fewer steps."
            );
        }
    }
}
