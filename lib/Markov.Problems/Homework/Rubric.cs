namespace Markov.Problems;

/// <summary>
/// How one question is marked, built up by a chain of calls. The right answer is what the master gives to
/// <c>Answer</c>.
/// </summary>
public sealed partial class Rubric
{
    // Kept as changes, so that they can also be laid over the options that a bank problem comes with.
    private readonly List<Func<QuestionOptions, QuestionOptions>> changes = [];

    internal Rubric() { }

    internal object[] Working { get; private set; } = [];

    internal double CloseCredit { get; private set; }

    internal bool CreditsParts { get; private set; }

    internal bool IsChecked { get; private set; }

    /// <summary>A wrong answer to recognise. For a programming task it is a wrong function.</summary>
    /// <param name="value">The wrong answer, computed from the student's numbers.</param>
    /// <param name="message">What the student is told. The class report counts mistakes by this text.</param>
    /// <param name="credit">The share of the points that it earns, from 0 to 1.</param>
    public Rubric Mistake(object? value, string message, double credit = 0) =>
        Change(options => options.WithMistake(new(() => value, message, Credit: Share(credit))));

    /// <summary>The worked solution: paragraphs and results, as for <see cref="Homework.Given"/>.</summary>
    public Rubric Solution(params object[] working) => With(() => Working = working);

    /// <summary>
    /// Shares the points among the entries of a vector, a matrix or a set of numbers, the parts of a tuple, or a
    /// function's inputs.
    /// </summary>
    public Rubric PartialCredit() => With(() => CreditsParts = true);

    /// <summary>
    /// The share of the points for an answer that is Close: too few digits, but at least as near as the right value
    /// rounded to two. Without this it earns none.
    /// </summary>
    public Rubric RoundedCredit(double credit) => With(() => CloseCredit = Share(credit));

    /// <summary>The options of a multiple choice, or all the states that may be named.</summary>
    public Rubric Among(params IEnumerable<object> options)
    {
        object[] choices = [.. options];
        return Change(others => others with { Choices = () => choices });
    }

    /// <summary>The members of the answer may come in any order.</summary>
    public Rubric AnyOrder() => Change(options => options with { IsUnordered = true });

    /// <summary>Asks for another number of significant digits than three.</summary>
    public Rubric Digits(int digits) => Change(options => options.WithDigits(digits));

    /// <summary>
    /// Accepts an estimate, such as a simulation's, that is off by at most <paramref name="margin"/>.
    /// </summary>
    public Rubric Within(double margin) => Change(options => options.WithMargin(margin));

    /// <summary>For a time, rate or covariance that happens to lie between 0 and 1.</summary>
    public Rubric NotAProbability() => Change(options => options with { MayBeProbability = false });

    /// <summary>
    /// Lets the handout say whether the answer is right. A determined student can then extract the answer from it.
    /// </summary>
    public Rubric Checked() => With(() => IsChecked = true);

    /// <summary>A question's options, with what this rubric says laid over them.</summary>
    internal QuestionOptions ApplyTo(QuestionOptions options) =>
        changes.Aggregate(options, (soFar, change) => change(soFar));

    private static double Share(double credit) =>
        credit is >= 0 and <= 1
            ? credit
            : throw new MarkovException(
                $"A credit is a share of the question's points, from 0 to 1, not {Decimals.InMessage(credit)}."
            );

    private Rubric Change(Func<QuestionOptions, QuestionOptions> change)
    {
        // Tried at once, so that a bad value is reported in the cell that gives it.
        change(new QuestionOptions());
        return With(() => changes.Add(change));
    }

    private Rubric With(Action change)
    {
        change();
        return this;
    }
}
