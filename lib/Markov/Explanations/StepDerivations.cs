using System.Numerics;
using static Markov.Working;

namespace Markov;

/// <summary>The working behind n-step probabilities.</summary>
public static class StepDerivations
{
    private const int MostStepsInFull = 4;

    /// <summary>The working for Pⁿ: which powers are multiplied, one entry in full, and the check.</summary>
    /// <exception cref="MarkovException">
    /// <paramref name="steps"/> is negative, or the result is past a size limit.
    /// </exception>
    public static Report ExplainPower<T>(this DiscreteChain<T> chain, int steps)
        where T : INumberBase<T>
    {
        var (result, page) = (chain.Power(steps), new Derivation($"The {steps}-step transition matrix"));
        var (m, n) = (Letter("m"), Letter("n"));
        if (steps < 2)
        {
            page.Say(
                steps == 0
                    ? "In no steps the chain stays where it is, so this is the identity matrix."
                    : "One step is what P itself describes."
            );
        }
        else
        {
            page.Step("Multiply");
            var p = Letter("P");
            var whole = new Formula.Power(p, Formula.Of(m, "+", n));
            var parts = Formula.Of(new Formula.Power(p, m), new Formula.Power(p, n));
            page.Say(
                $"By the Chapman-Kolmogorov equation, {Equation(whole, parts)}. "
                    + $"Squaring doubles the number of steps, and multiplying by {p} adds one."
            );
            Multiply(page, chain, steps);
        }

        page.Step("Check");
        page.Say("After any number of steps the chain is somewhere, so every row sums to 1:");
        page.Add(Lines(chain.States.Count, i => Total(result.Row(chain.States[i]))));
        page.Add([new Block.Heading("Result"), result.ToTable(), .. RoundingNote(result.Row(chain.States[0]))]);
        return page.ToReport();
    }

    /// <summary>
    /// The working for one entry of Pⁿ: the probability of being in <paramref name="to"/> so many steps after
    /// <paramref name="from"/>.
    /// </summary>
    /// <exception cref="MarkovException"><paramref name="steps"/> is negative, or there is no such state.</exception>
    public static Report ExplainPower<T>(this DiscreteChain<T> chain, int steps, object from, object to)
        where T : INumberBase<T>
    {
        var (start, end) = (chain.States[chain.States.IndexOf(from)], chain.States[chain.States.IndexOf(to)]);
        var page = new Derivation($"From {start} to {end} in {Wording.Count(steps, "step")}");
        var result = Advance(page, chain, steps, start, state => Sub("p", start, state));
        page.Add(new Block.Heading("Result"));
        page.Show(Equation(Call(Sub("p", start, end), steps), result[end]));
        page.Add(RoundingNote(result));
        return page.ToReport();
    }

    /// <summary>The working for p(n), one step at a time by total probability.</summary>
    /// <param name="chain">The chain.</param>
    /// <param name="steps">The number of steps n, 0 or more.</param>
    /// <param name="from">A state, a distribution, or a head count, which gives expected counts.</param>
    public static Report ExplainDistributionAfter<T>(this DiscreteChain<T> chain, int steps, object from)
        where T : INumberBase<T>
    {
        var page = new Derivation($"The distribution after {Wording.Count(steps, "step")}");
        var result = Advance(page, chain, steps, from, state => Sub("p", state));
        page.Add([new Block.Heading("Result"), .. result.Describe(), .. RoundingNote(result)]);
        return page.ToReport();
    }

    private static void Multiply<T>(Derivation page, DiscreteChain<T> chain, int steps)
        where T : INumberBase<T>
    {
        // The binary digits of n, from the left: 13 comes by way of 2, 3, 6 and 12.
        var route = new Stack<int>();
        for (var power = steps; power > 1; power = power % 2 == 0 ? power / 2 : power - 1)
        {
            route.Push(power);
        }

        var (states, one) = (chain.States, chain.Entries.ToRows());
        var (current, exponent) = (one, 1);
        foreach (var power in route)
        {
            var right = power == 2 * exponent ? current : one;
            var product = Products.OfStochastic(current, right);
            var name = Equation(Power("P", power), Formula.Of(Power("P", exponent), Power("P", power - exponent)));
            if (exponent == 1)
            {
                page.Say("Each entry of a product is a row times a column. For the first:");
                var terms = current[0]
                    .Select((weight, k) => (weight, onward: right[k][0]))
                    .Where(term => !T.IsZero(term.weight * term.onward));
                page.Show(
                    Equation(
                        Call(Sub("p", states[0], states[0]), 2),
                        Sum(terms.Select(term => Product(term.weight, term.onward))),
                        product[0][0]
                    )
                );
            }

            page.Add(
                states.Count <= MostInFull
                    ? Named(name, new StateMatrix<T>(states, states, product, ""))
                    : [new Block.Equations(name)]
            );
            (current, exponent) = (product, power);
        }
    }

    private static StateVector<T> Advance<T>(
        Derivation page,
        DiscreteChain<T> chain,
        int steps,
        object from,
        Func<object, Formula> name
    )
        where T : INumberBase<T>
    {
        var (result, start) = (chain.DistributionAfter(steps, from), chain.DistributionAfter(0, from));
        var (columns, states, n) = (chain.Entries.Transpose(), chain.States, Letter("n"));
        page.Step("Condition on the step before");
        page.Say(
            $"To be in {Letter("j")}, the chain was in some state {Letter("k")} a step earlier and then "
                + $"moved to {Letter("j")}:"
        );
        page.Show(
            Equation(
                Call(name("j"), Formula.Of(n, "+", 1)),
                Formula.Of(SumOver(Letter("k")), Call(name("k"), "n"), Sub("p", "k", "j"))
            )
        );
        page.Say($"At the start, in the order {states}, the values are {Vector(start)}.");
        if (steps > 0)
        {
            page.Step("Take one step at a time");
        }

        foreach (var step in steps <= MostStepsInFull ? Enumerable.Range(1, steps) : [1, 2, steps])
        {
            var before = chain.DistributionAfter(step - 1, from).Values;
            var after = chain.Entries.LeftMultiply(before);
            page.Say(
                step > MostStepsInFull
                    ? (Prose)$"Going on like this gives {Vector(before)} after {step - 1} steps. Then, after {step}:"
                    : $"After {Wording.Count(step, "step")}:"
            );
            int[] reached =
            [
                .. Enumerable.Range(0, states.Count).Where(j => states.Count <= MostInFull || !T.IsZero(after[j])),
            ];
            page.Add(
                Lines(reached.Length, place =>
                    Equation(
                        Call(name(states[reached[place]]), step),
                        Sum(
                            columns
                                .Row(reached[place])
                                .Where(source => !T.IsZero(before[source.Column]))
                                .Select(source => Product(before[source.Column], source.Value))
                        ),
                        after[reached[place]]
                    )
                )
            );
        }

        page.Step("Check");
        page.Say($"Nothing is gained or lost, so the total is still {Show(start.Total)}:");
        page.Show(Total(result));
        return result;
    }

    private static Formula Total<T>(StateVector<T> vector)
        where T : INumberBase<T> =>
        Formula.Of(
            Sum(vector.Where(value => vector.Count <= MostInFull || !T.IsZero(value)).Select(value => Show(value))),
            "=",
            Show(vector.Total)
        );
}
