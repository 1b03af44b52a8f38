using System.Numerics;

namespace Markov;

public static partial class Chain
{
    /// <summary>A continuous chain on 0 to <paramref name="last"/> that moves one state at a time.</summary>
    /// <param name="last">The highest state, up to a million.</param>
    /// <param name="birth">The rate from j to j + 1. It is not asked for at the top.</param>
    /// <param name="death">The rate from j to j − 1. It is not asked for at 0.</param>
    public static ContinuousChain<T> BirthDeath<T>(int last, Func<int, T> birth, Func<int, T> death)
        where T : INumberBase<T> => new(Rungs(last), new(last + 1, j => Neighbours(j, last, birth, death)));

    /// <inheritdoc cref="BirthDeath{T}"/>
    public static ContinuousChain<Fraction> BirthDeath(int last, Func<int, int> birth, Func<int, int> death) =>
        BirthDeath<Fraction>(last, j => birth(j), j => death(j));

    /// <summary>
    /// A random walk on 0 to <paramref name="last"/>. With whatever probability is left over, it stays where it is.
    /// </summary>
    /// <param name="last">The highest state, up to a million.</param>
    /// <param name="up">The probability of a step from j to j + 1. It is not asked for at the top.</param>
    /// <param name="down">The probability of a step from j to j − 1. It is not asked for at 0.</param>
    public static DiscreteChain<T> Walk<T>(int last, Func<int, T> up, Func<int, T> down)
        where T : INumberBase<T> => new(Rungs(last), new(last + 1, j => WithStay(j, Neighbours(j, last, up, down))));

    /// <summary>
    /// A birth-death chain on 0, 1, 2, …, with rates that are formulas in the state:
    /// <c>birth: n => λ, death: n => n * μ</c>.
    /// </summary>
    /// <param name="birth">The rate from n to n + 1, using only + − * / and Pow.</param>
    /// <param name="death">The rate from n to n − 1, likewise.</param>
    /// <param name="firstBirths">The birth rates of states 0, 1, …, where they do not follow the formula.</param>
    /// <param name="firstDeaths">The death rates of states 1, 2, …, where they do not follow the formula.</param>
    /// <exception cref="MarkovException">A rate is not positive.</exception>
    public static InfiniteBirthDeath<Symbolic> InfiniteBirthDeath(
        Func<Symbolic, Symbolic> birth,
        Func<Symbolic, Symbolic> death,
        IEnumerable<Symbolic>? firstBirths = null,
        IEnumerable<Symbolic>? firstDeaths = null
    ) => new(LadderRates.Of(birth, death, firstBirths, firstDeaths, isDiscrete: false));

    /// <summary>
    /// A random walk on 0, 1, 2, …, which stays put with whatever probability is left over. <c>firstUps: [1]</c> makes
    /// it bounce off 0.
    /// </summary>
    /// <param name="up">The probability of a step from n to n + 1, using only + − * / and Pow.</param>
    /// <param name="down">The probability of a step from n to n − 1, likewise.</param>
    /// <param name="firstUps">The up-probabilities of states 0, 1, …, where they do not follow the formula.</param>
    /// <param name="firstDowns">The down-probabilities of states 1, 2, …, where they do not follow the formula.</param>
    /// <exception cref="MarkovException">A probability is not positive, or the two sum to more than 1.</exception>
    public static InfiniteWalk<Symbolic> InfiniteWalk(
        Func<Symbolic, Symbolic> up,
        Func<Symbolic, Symbolic> down,
        IEnumerable<Symbolic>? firstUps = null,
        IEnumerable<Symbolic>? firstDowns = null
    ) => new(LadderRates.Of(up, down, firstUps, firstDowns, isDiscrete: true));

    private static StateSet Rungs(int last) =>
        last is >= 0 and <= LadderRates.MostStates
            ? StateSet.Numbered(last + 1)
            : throw new MarkovException(
                $"The last state is {Wording.Whole(last)}, "
                    + $"but it must be from 0 to {Wording.Whole(LadderRates.MostStates)}."
            );

    /// <summary>A row of a walk: its steps up and down, and staying put with the probability that is left.</summary>
    private static List<(int Column, T Value)> WithStay<T>(int state, IEnumerable<(int Column, T Value)> steps)
        where T : INumberBase<T>
    {
        List<(int Column, T Value)> moves = [.. steps];
        var moving = Arithmetic<T>.Sum(moves.Select(move => move.Value));
        var staying = T.One - moving;

        // In doubles, what rounding leaves of 1 − p − q must not become a self-loop and change the period.
        var staysPut = Arithmetic<T>.IsExact || Math.Abs(Arithmetic<T>.ToDouble(staying)) > 1e-15;
        if (!staysPut)
        {
            return moves;
        }

        if (Arithmetic<T>.IsNegative(staying))
        {
            throw new MarkovException(
                $"At state {state} the probabilities of going up and down sum to "
                    + $"{Decimals.InMessage(moving)}, which is more than 1."
            );
        }

        moves.Add((state, staying));
        return moves;
    }

    private static IEnumerable<(int Column, T Value)> Neighbours<T>(
        int state,
        int last,
        Func<int, T> up,
        Func<int, T> down
    )
    {
        if (state > 0)
        {
            yield return (state - 1, down(state));
        }

        if (state < last)
        {
            yield return (state + 1, up(state));
        }
    }
}
