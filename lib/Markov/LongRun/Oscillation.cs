using System.Numerics;

namespace Markov;

/// <summary>
/// How much a distribution keeps swinging. In a closed class of period d, probability goes round the d cyclic classes
/// for ever, so p(n) settles only if the same amount arrives in each of the d phases.
/// </summary>
internal static class Oscillation
{
    /// <summary>The first periodic class in which the distribution from this start never settles, if any.</summary>
    public static CommunicatingClass? FirstUnsettled<T>(Chain<T> chain, T[] start)
        where T : INumberBase<T> =>
        Periodic(chain)
            .FirstOrDefault(closed =>
                ByPhase(chain, start, closed) is var mass
                && mass.Any(part => !Arithmetic<T>.AreEqual(part, mass[0], part + mass[0]))
            );

    /// <summary>The limit of the total variation distance between p(n) and its time average.</summary>
    public static double LastingDistance(Chain<double> chain, double[] start) =>
        Periodic(chain)
            .Select(closed => ByPhase(chain, start, closed))
            .Sum(mass => mass.Average() is var even ? mass.Sum(part => Math.Abs(part - even)) / 2 : 0);

    private static IEnumerable<CommunicatingClass> Periodic<T>(Chain<T> chain)
        where T : INumberBase<T> => chain.Classify().ClosedClasses.Where(closed => closed.Period > 1);

    // Follows the chain together with a clock that counts steps modulo d. The pair (state, clock) is numbered state · d
    // + clock.
    private static T[] ByPhase<T>(Chain<T> chain, T[] start, CommunicatingClass closed)
        where T : INumberBase<T>
    {
        var (classes, d) = (chain.Classify(), closed.Period!.Value);
        var mass = Enumerable.Repeat(Scaled<T>.Zero, d).ToArray();
        Array.ForEach(closed.Members, state => mass[closed.PhaseOf(state)] += start[state]);

        var (transient, place) = (
            classes.Transient,
            classes.Transient.Index().ToDictionary(entry => entry.Item, entry => entry.Index)
        );
        if ((long)transient.Length * d > Limits.ClockedStates)
        {
            throw new MarkovException(
                $"Deciding whether the distribution settles is limited to "
                    + $"{Wording.Whole(Limits.ClockedStates)} for the transient states times the period. "
                    + $"TimeAverages(from: …) has no such limit."
            );
        }

        var outside = transient.Length * d;
        var clocked = new SparseMatrix<T>(outside + 1, pair =>
            pair == outside
                ? []
                : chain
                    .Entries.Row(transient[pair / d])
                    .Select(move =>
                        (
                            place.TryGetValue(move.Column, out var next) ? (next * d) + ((pair + 1) % d) : outside,
                            move.Value
                        )
                    )
        );
        int[] pairs = [.. Enumerable.Range(0, outside)];
        var visits = LinearSystem
            .Of(clocked, pairs)
            .SolveRow(pairs.Select(pair => (Scaled<T>)(pair % d == 0 ? start[transient[pair / d]] : T.Zero)));
        foreach (var pair in pairs)
        {
            foreach (
                var (to, probability) in chain
                    .Moves(transient[pair / d])
                    .Where(move => classes.ClassAt(move.Column) == closed)
            )
            {
                mass[(closed.PhaseOf(to) + d - ((pair + 1) % d)) % d] += visits[pair] * probability;
            }
        }

        return Array.ConvertAll(mass, part => part.Value);
    }
}
