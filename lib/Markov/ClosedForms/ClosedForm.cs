namespace Markov;

/// <summary>
/// A probability as a formula in the time t or the step n, such as μ/(λ + μ) + (λ/(λ + μ))e^(−(λ + μ)t).
/// </summary>
public sealed class ClosedForm : Result
{
    private readonly Resolvent resolvent;
    private readonly Symbolic[] start;
    private readonly int[] targets;
    private readonly Formula name;
    private readonly Lazy<Surd[]> coefficients;

    internal ClosedForm(Resolvent resolvent, Symbolic[] start, int[] targets, Formula name)
    {
        (this.resolvent, this.start, this.targets, this.name) = (resolvent, start, targets, name);
        coefficients = new(() => resolvent.Coefficients(start, targets), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>One for each of the resolvent's modes.</summary>
    internal Surd[] Coefficients => coefficients.Value;

    /// <summary>The right-hand side, with the first step at which it holds if that is not 0.</summary>
    internal Formula Expression
    {
        get
        {
            var sum = TermLayout.Sum(
                Terms
                    .Where(term => !term.Mode.IsFleeting)
                    .SelectMany(term => ModeLayout.Terms(term.Mode, term.Coefficient))
            );
            return ModeLayout.From(
                Terms.Where(term => term.Mode.IsFleeting).Select(term => term.Mode.Order + 1).LastOrDefault(),
                sum
            );
        }
    }

    internal Formula Equation => Formula.Of(name, Formula.EqualTo, Expression);

    private IEnumerable<(Mode Mode, Surd Coefficient)> Terms =>
        resolvent.Modes.Zip(Coefficients).Where(term => !term.Second.IsZero);

    /// <summary>The value at a time t or a step n. Every digit is right, even where the terms nearly cancel.</summary>
    /// <exception cref="MarkovException">
    /// The formula has symbols without values, or the time is negative or, for a step, not whole.
    /// </exception>
    public double At(double time)
    {
        Require.Time(time);
        if (resolvent.Chain.IsDiscrete && !double.IsInteger(time))
        {
            throw new MarkovException(
                $"The number of steps is {Decimals.InMessage(time)}, but it must be a whole number."
            );
        }

        var parts = Terms
            .SelectMany(term => new[] { term.Mode.Root, term.Coefficient })
            .SelectMany(value => new[] { value.A, value.B, value.D });
        if (parts.SelectMany(part => part.SymbolNames).Distinct().ToList() is [_, ..] symbols)
        {
            throw new MarkovException(
                $"This formula depends on {SymbolName.List(symbols)}. Give the symbols values first, with With(...)."
            );
        }

        // Adding 0 turns −0 into 0.
        var exact = Fraction.FromDouble(time);
        return Terms.Sum(term => term.Mode.At(term.Coefficient, exact)).ToDouble() + 0.0;
    }

    /// <summary>The exact value after a number of steps, symbols included.</summary>
    /// <exception cref="MarkovException">
    /// The chain is in continuous time, or the value is past a size limit.
    /// </exception>
    public Symbolic ExactlyAt(int steps)
    {
        Limits.RequireSteps(steps);
        return resolvent.Chain.IsDiscrete
            ? InPower(steps)
            : throw new MarkovException("In continuous time the value is not a fraction. Use At(t).");
    }

    /// <summary>
    /// The formula with values for some or all of the symbols. It is worked out afresh, since eigenvalues may now
    /// coincide.
    /// </summary>
    /// <exception cref="MarkovException">
    /// A symbol is not the chain's, or with these values it is not a chain.
    /// </exception>
    public ClosedForm With(params (Symbolic Symbol, Symbolic Value)[] values)
    {
        var (changed, from) = ClosedFormMethods.Substitute(resolvent.Chain, start, values);
        return new(changed, from, targets, name);
    }

    /// <summary>The right-hand side of the formula.</summary>
    public override string ToString() => Expression.ToString();

    /// <summary>The same entry of the nth power of P or Q.</summary>
    internal Symbolic InPower(int exponent) =>
        Arithmetic<Symbolic>.Sum(Terms.Select(term => term.Mode.InPower(term.Coefficient, exponent)));

    internal override IEnumerable<Block> Describe() => [new Block.Equations(Equation)];
}
