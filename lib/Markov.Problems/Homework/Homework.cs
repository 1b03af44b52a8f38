namespace Markov.Problems;

/// <summary>
/// The words in which homework is set and answered. A master or a handout has them in scope after its first cells.
/// </summary>
public static class Homework
{
    /// <summary>Says whose notebook this is. The id fixes your numbers; capitals do not matter.</summary>
    /// <param name="id">Your student id, typed between the quotation marks.</param>
    public static Result Student(string id) => Desk.Current.SignIn(id);

    /// <summary>The student's own random choices for one story. Running the cell again gives the same ones.</summary>
    /// <param name="name">Tells this story from the assignment's others.</param>
    /// <param name="pooled">
    /// Draws one of 100 variants, which a question needs if the handout is to say whether its answer is right.
    /// </param>
    public static Choices Numbers(string name, bool pooled = false) => new(Desk.Current.Seed(name, pooled));

    /// <summary>
    /// Shows what is given. A string is a paragraph, with mathematics between dollar signs; a result shows as itself.
    /// </summary>
    public static Report Given(params object[] parts) => new(Paragraphs.Of(parts));

    /// <summary>A problem from the bank, with the student's own numbers.</summary>
    /// <param name="id">The question's id, as in its heading.</param>
    /// <param name="topic">One of the names that <c>PracticeTopics()</c> lists.</param>
    /// <exception cref="MarkovException">There is no such topic.</exception>
    public static BankProblem FromBank(string id, string topic) =>
        new(
            Desk.Current.Pose(
                id,
                Topic.Find(topic)
                    ?? throw new MarkovException(
                        $"The bank has no topic "
                            + $"{Wording.Quote(topic)}.{Wording.DidYouMean(topic ?? "", Topic.All.Select(known => known.Name))} PracticeTopics() lists them."
                    )
            )
        );

    /// <summary>The path of a data file that comes with the assignment.</summary>
    /// <param name="name">
    /// In a master, the path from the master's folder, typed in place. The handout carries the file.
    /// </param>
    public static string DataFile(string name) => Desk.Current.PathOf(name);

    /// <summary>
    /// Hands in an answer. If a question is answered more than once, the lowest answer in the notebook counts.
    /// </summary>
    /// <param name="id">The question's id.</param>
    /// <param name="answer">A number, text, a list, a matrix or a result from the library.</param>
    public static Result Answer(string id, object? answer) =>
        AnswerSource.HandIn(id, () => Desk.Current.Take(id, answer));

    /// <summary>Hands in a list written in place: <c>Answer(id, [0.3, 0.7])</c>.</summary>
    /// <param name="id">The question's id.</param>
    /// <param name="answer">The members of the list.</param>
    public static Result Answer(string id, object?[] answer) => Answer(id, (object?)answer);

    /// <summary>Hands in a function, which will be tried on inputs that you do not see.</summary>
    /// <param name="id">The question's id.</param>
    /// <param name="answer">The function's name, with no parentheses after it.</param>
    public static Result Answer(string id, Delegate answer) => Answer(id, (object?)answer);

    /// <summary>Which questions have been answered since the kernel started.</summary>
    public static Result Answers() => Desk.Current.Summary();

    /// <summary>
    /// How a question is marked. It belongs between <c>// BEGIN HIDDEN</c> and <c>// END HIDDEN</c> in a master.
    /// </summary>
    /// <param name="id">The question's id.</param>
    public static Rubric Marking(string id) => Desk.Current.RubricOf(id);
}
