namespace Markov.Display;

/// <summary>
/// The diagram of a chain on 0, 1, 2, …: its first states, and the general rung if those do not show the rule.
/// </summary>
/// <param name="Up">The rate or probability of moving up from a state.</param>
/// <param name="Down">That of moving down.</param>
/// <param name="UpFormula">The first as a formula in n.</param>
/// <param name="DownFormula">The second as a formula in n.</param>
/// <param name="RegularFrom">The first state at which both formulas hold.</param>
/// <param name="IsDiscrete">Whether what is left over is a probability of staying.</param>
internal sealed record InfiniteLadder(
    Func<int, Symbolic> Up,
    Func<int, Symbolic> Down,
    StateFormula UpFormula,
    StateFormula DownFormula,
    int RegularFrom,
    bool IsDiscrete
)
{
    private const int MostListed = 5;

    public Figure Draw(ArrowLabels labels)
    {
        var needsRule = RegularFrom >= MostListed || UpFormula.DependsOnState || DownFormula.DependsOnState;
        var listed = needsRule ? Math.Clamp(RegularFrom, 3, 4) : MostListed;
        List<StateGraph.Node> nodes = [.. StateSet.Numbered(listed).Select(StateGraph.NodeOf), StateGraph.Dots];
        List<(int From, int To, object Weight)> arrows = [];
        for (var state = 0; state < listed; state++)
        {
            AddRung(state, Up(state), Down(state + 1));
            AddLoop(state, Up(state), Down(state));
        }

        if (needsRule)
        {
            var (n, style) = (nodes.Count, LabelStyle.For(arrows.Select(arrow => arrow.Weight), labels));
            nodes.AddRange(new("n", Palette.Grey), new("n + 1", Palette.Grey), StateGraph.Dots);
            for (var shift = -1; shift <= 1; shift++)
            {
                AddRung(n + shift, General(UpFormula, shift, style), General(DownFormula, shift + 1, style));
            }

            AddLoop(n, UpFormula.Value, DownFormula.Value);
            AddLoop(n + 1, UpFormula.Shifted(1).Value, DownFormula.Shifted(1).Value);
        }

        var note =
            needsRule && RegularFrom > 1 ? $"Here n stands for any state above {Wording.Whole(RegularFrom)}." : null;
        return StateGraph
            .Of([.. nodes], arrows, labels)
            .Draw(
                IsDiscrete ? "Transition diagram" : "Rate diagram",
                "A line of states 0, 1, 2 and so on without end.",
                [],
                note
            )
            ?? throw new MarkovException(
                "The formulas of this chain are too long to write on a diagram. "
                    + "Leave out Diagram() to see them in a table."
            );

        void AddRung(int lower, object up, object down) =>
            arrows.AddRange((lower, lower + 1, up), (lower + 1, lower, down));

        void AddLoop(int node, Symbolic up, Symbolic down) =>
            arrows.Add((node, node, IsDiscrete ? 1 - up - down : Symbolic.Zero));
    }

    /// <summary>
    /// A rate at state n + shift. One that is proportional to the state is written as books write it: (n + 1)μ, or
    /// 0.4(n + 1).
    /// </summary>
    private static object General(StateFormula rate, int shift, LabelStyle style)
    {
        var (each, n) = (rate.Value / StateFormula.N, Formula.Of(StateFormula.N));
        var state =
            shift == 0
                ? n
                : new Formula.Fenced(Formula.Of(n, shift > 0 ? Formula.Plus : Formula.Minus, Math.Abs(shift)));
        var isProportional = rate.DependsOnState && !new StateFormula(each).DependsOnState;
        if (!isProportional)
        {
            return rate.Shifted(shift).Value;
        }

        if (each == 1)
        {
            return (state as Formula.Fenced)?.Inner ?? n;
        }

        if (each.Name is not null)
        {
            return Formula.Of(state, each);
        }

        if (each.Constant is not null && style.Write(each) is Formula.Number number)
        {
            return Formula.Of(number, state);
        }

        return rate.Shifted(shift).Value;
    }
}
