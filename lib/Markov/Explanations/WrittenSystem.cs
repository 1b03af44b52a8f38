using System.Numerics;

namespace Markov;

/// <summary>
/// The equations dᵢxᵢ = cᵢ + Σ aᵢⱼxⱼ of a few states, solved by substitution as on paper. Here dᵢ is 1 in discrete time
/// and qᵢ in continuous time. It follows the solver's own steps, so what is shown is what is computed.
/// </summary>
internal sealed class WrittenSystem<T>
    where T : INumberBase<T>
{
    private readonly IReadOnlyList<Elimination<T>.Step> steps;
    private readonly Formula[] unknowns;
    private readonly T[] leads;

    // Row i holds aᵢⱼ for each unknown, and then cᵢ.
    private readonly Scaled<T>[][] rows;

    /// <param name="chain">The chain.</param>
    /// <param name="states">The states whose values are unknown.</param>
    /// <param name="letter">The name of the unknowns.</param>
    /// <param name="constant">
    /// cᵢ for a state; null for balance equations, which have none and read the matrix by columns.
    /// </param>
    public WrittenSystem(Chain<T> chain, int[] states, string letter, Func<int, Scaled<T>>? constant)
    {
        steps = new Elimination<T>(chain.Entries, states).Steps;
        unknowns = Array.ConvertAll(states, i => Working.Sub(letter, chain.States[i]));
        leads = Array.ConvertAll(states, i => chain.IsDiscrete ? T.One : chain.Exit(i));
        Scaled<T> Coefficient(int i, int j)
        {
            // In continuous time the diagonal is on the left-hand side, as the lead.
            if (i == j && !chain.IsDiscrete)
            {
                return T.Zero;
            }

            return constant is null ? chain.Entries[j, i] : chain.Entries[i, j];
        }

        rows =
        [
            .. states.Select(i =>
                states.Select(j => Coefficient(i, j)).Append(constant?.Invoke(i) ?? Scaled<T>.Zero).ToArray()
            ),
        ];
    }

    /// <summary>The unknown that is solved for last, by its place among the unknowns.</summary>
    public int Last => steps[^1].State;

    /// <summary>Solves for one unknown after another and substitutes it into the remaining equations.</summary>
    /// <param name="page">Where the working goes.</param>
    /// <param name="dropLast">Whether the last equation is left out, so that its unknown stays free.</param>
    public void Eliminate(Derivation page, bool dropLast)
    {
        List<int> remaining = [.. steps.Select(step => step.State).SkipLast(dropLast ? 1 : 0)];
        foreach (var (k, exit, _, _) in steps.Take(remaining.Count))
        {
            remaining.Remove(k);
            var original = Formula.Of(Working.Term(leads[k], unknowns[k]), "=", Right(k, Unknown));
            rows[k][k] = Scaled<T>.Zero;
            var collected = Formula.Of(Working.Term(exit.Value, unknowns[k]), "=", Right(k, Unknown));
            rows[k] = Array.ConvertAll(rows[k], weight => weight / exit);
            var solved = Formula.Of(unknowns[k], "=", Right(k, Unknown));
            Formula[] lines = [.. new[] { original, collected, solved }.DistinctBy(line => line.ToString())];
            page.Say(
                lines.Length > 1
                    ? (Prose)$"Solve the equation of {unknowns[k]}:"
                    : $"The equation of {unknowns[k]} gives it directly:"
            );
            page.Show(lines);
            Substitute(page, k, [.. remaining.Where(i => !rows[i][k].IsZero).Order()]);
        }
    }

    /// <summary>
    /// After <see cref="Eliminate"/>: works back through the unknowns that still depend on later ones.
    /// </summary>
    /// <param name="page">Where the working goes.</param>
    /// <param name="value">What each unknown comes to.</param>
    public void SubstituteBack(Derivation page, Func<int, Formula> value)
    {
        bool IsReplaced(int j) => value(j).ToString() != unknowns[j].ToString();
        Formula Replaced(T weight, int j) => weight == T.One ? value(j) : Working.Product(weight, value(j));
        Formula Known(T weight, int j) => IsReplaced(j) ? Replaced(weight, j) : Unknown(weight, j);
        List<Formula> lines =
        [
            .. steps
                .Select(step => step.State)
                .Reverse()
                .Skip(1)
                .Where(k => Enumerable.Range(0, unknowns.Length).Any(j => !rows[k][j].IsZero && IsReplaced(j)))
                .Select(k => Working.Equation(unknowns[k], Right(k, Known), value(k))),
        ];
        if (lines.Count > 0)
        {
            page.Say("Substitute back:");
            page.Show(lines);
        }
    }

    private void Substitute(Derivation page, int k, int[] users)
    {
        if (users.Length == 0)
        {
            return;
        }

        var solution = new Formula.Fenced(Right(k, Unknown));
        page.Say(
            $"Substitute this for {unknowns[k]} in the {(users.Length == 1 ? "equation" : "equations")} not yet solved:"
        );
        page.Show(
            users.Select(i =>
            {
                var before = Right(i, (weight, j) => j == k ? Working.Term(weight, solution) : Unknown(weight, j));
                rows[i] =
                [
                    .. rows[i].Select((weight, j) => j == k ? Scaled<T>.Zero : weight + (rows[i][k] * rows[k][j])),
                ];
                return Formula.Of(Working.Term(leads[i], unknowns[i]), "=", before);
            })
        );
    }

    private Formula Unknown(T weight, int j) => Working.Term(weight, unknowns[j]);

    private Formula Right(int i, Func<T, int, Formula> term) =>
        Working.Sum([
            .. rows[i][^1].IsZero ? [] : new[] { Working.Show(rows[i][^1].Value) },
            .. Enumerable
                .Range(0, unknowns.Length)
                .Where(j => !rows[i][j].IsZero)
                .Select(j => term(rows[i][j].Value, j)),
        ]);
}
