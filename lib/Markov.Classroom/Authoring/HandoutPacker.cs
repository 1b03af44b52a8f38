using System.Text.Json;

namespace Markov.Classroom;

/// <summary>Collects what a handout carries about each question. No checker and no rule is among it.</summary>
/// <param name="examiner">Runs the master.</param>
/// <param name="remarks">Is given what the instructor should know.</param>
internal sealed class HandoutPacker(Examiner examiner, List<string> remarks)
{
    private const int EnoughToCompare = 10;

    private readonly Master master = examiner.Master;

    /// <param name="tried">The variants that were proved.</param>
    /// <exception cref="MasterException">A question cannot be checked in the handout.</exception>
    public HandoutContents Pack(List<Variant> tried)
    {
        Posed[] All(MasterQuestion question) => [.. tried.Select(variant => variant.Questions[question.Id])];

        HandoutQuestion[] questions =
        [
            .. master.Automatic.Select(question => Describe(question, All(question), tried[0])),
        ];
        var isOld =
            questions.All(FirstFormat.Holds)
            && tried.SelectMany(variant => variant.Questions.Values).All(FirstFormat.Poses);
        return new(questions, master.Files) { Format = isOld ? Desk.Format : HandoutContents.LatestFormat };
    }

    private static T? Shared<T>(IEnumerable<T> values)
        where T : class =>
        values.DistinctBy(value => JsonSerializer.Serialize(value)).ToArray() is [var only] ? only : null;

    // The size and the names of the master's own example are no part of the form.
    private static HandoutQuestion WithForm(HandoutQuestion question, Posed[] all)
    {
        var example = all[0].Question;
        var types = example.Options.Requirements.Select(requirement => requirement.Argument);
        if (types.FirstOrDefault(type => OpenAnswer.IsFree(type, example.Key.Shape)) is { } free)
        {
            return question with { IsDiscreteChain = TypedChain.IsChain(free) ? TypedChain.IsDiscrete(free) : null };
        }

        return question with
        {
            Form = Shared(all.Select(posed => Form.Of(posed.Question.Key.Shape, revealing: false))),
        };
    }

    private static IEnumerable<string> StatesIn(Shape shape) =>
        shape switch
        {
            VectorShape vector => vector.Labels ?? [],
            MatrixShape matrix => StatesIn(matrix.Rows),
            EquationsShape equations => equations.Terms.Unknowns.Names,
            _ => [],
        };

    private static IEnumerable<PoolMistake> MistakesOf(AnswerKey key) =>
        key.Mistakes.Select(mistake => new PoolMistake(
            ResponseJson.Write(mistake.Value),
            StoredText.Write(mistake.Message)
        ));

    private HandoutQuestion Describe(MasterQuestion question, Posed[] all, Variant sample)
    {
        var first = all[0];
        Remark(question, all);
        var plain = new HandoutQuestion(question.Id, question.Title) { IsChecked = first.Rubric.IsChecked };
        if (plain.IsChecked)
        {
            RequireCheckable(question.Id, first);
        }

        if (first.Rubric.Trials is [var input, ..])
        {
            return plain with { Parameters = input.Length, Ban = first.Question.Options.Ban };
        }

        plain = plain with { Tolerance = Shared(all.Select(posed => posed.Question.Key.Tolerance)) };

        // What follows from a student's own choice need not have the master's size, nor may it show the master's states.
        var isFree = first.Question.Key is { Checker: null, Shape: not NumberShape } && first.HangsOnChecker;
        if (first.IsFromBank || isFree || first.IsInOwnStates)
        {
            return plain;
        }

        WarnOfModelShown(question.Id, sample);
        return WithForm(plain, all) with { Keys = plain.IsChecked ? Pool(question.Id) : [] };
    }

    private void WarnOfModelShown(string id, Variant sample)
    {
        var listed = StatesIn(sample.Questions[id].Question.Key.Shape).ToHashSet();
        bool IsShown(AnswerKey key) =>
            key.Shape is ModelShape model && listed.SetEquals(ModelReader.Read(key.Answer, model.Terms)!.States);

        if (sample.Questions.FirstOrDefault(other => IsShown(other.Value.Question.Key)).Key is { } modelId)
        {
            remarks.Add(
                $"Warning: \"{id}\" is answered in your states of \"{modelId}\", where students choose their own. "
                    + $"The handout would list yours. Give \"{id}\" a FollowThrough from \"{modelId}\"."
            );
        }
    }

    private void Remark(MasterQuestion question, Posed[] all)
    {
        var first = all[0];
        var isSame =
            all.Length >= EnoughToCompare
            && first is { HasValue: true, HangsOnChecker: false }
            && all.DistinctBy(posed => posed.Question.Key.Answer.ToString()).Count() == 1;
        if (isSame)
        {
            remarks.Add($"\"{question.Id}\" has the same answer for everyone.");
        }

        if (first.Rubric.CreditsParts && (first.Question.Options.IsModelling || first.Question.Key.Checker is not null))
        {
            remarks.Add($"PartialCredit does nothing for \"{question.Id}\", whose answer has no fixed parts.");
        }

        if (all.FirstOrDefault(posed => posed.Divisions.Count > 0) is { } divided)
        {
            remarks.Add(
                $"Warning: the solution of \"{question.Id}\" may be wrong. {WholeDivision.Explain(divided.Divisions)}"
            );
        }
    }

    private void RequireCheckable(string id, Posed posed)
    {
        if (posed.Rubric.Trials is not null)
        {
            throw Fault(
                $"\"{id}\" cannot be Checked, since the handout would hold its hidden inputs. "
                    + "Show an example call in its cell instead."
            );
        }

        if (posed.HangsOnChecker)
        {
            throw Fault(
                $"\"{id}\" cannot be Checked, since its verdict rests on conditions set with Require, which never leave "
                    + "the master. Leave Checked out, or set the question in a lesson."
            );
        }

        if (posed.IsInOwnStates)
        {
            throw Fault(
                $"\"{id}\" cannot be Checked, since its right answer depends on the states that a student chooses. "
                    + "Leave Checked out, or ask for a single number."
            );
        }

        remarks.Add($"The handout says whether \"{id}\" is right. Such a check can be reverse-engineered.");
        if (posed.IsFromBank && !posed.Rubric.ApplyTo(new()).Mistakes.IsEmpty)
        {
            remarks.Add($"For \"{id}\" the handout knows only the bank's mistakes. Yours appear in the feedback.");
        }
    }

    // Two students for each place in the pool show whether the answer depends on anything else.
    private PoolKey[] Pool(string id)
    {
        var byPlace = Proof.Ids().Take(50 * Desk.PoolSize).ToLookup(student => Desk.PoolIndex(master.Name, student));
        return [.. Enumerable.Range(0, Desk.PoolSize).Select(place => SharedKey(id, byPlace[place].Take(2)))];
    }

    private PoolKey SharedKey(string id, IEnumerable<string> students)
    {
        var keys = students.Select(student => examiner.Keys.For(student).Questions[id].Question.Key).ToArray();
        var answer = ResponseJson.Write(keys[0].Answer);
        if (answer != ResponseJson.Write(keys[1].Answer))
        {
            throw Fault(
                $"\"{id}\" is Checked, so the handout must know its answer for everyone. "
                    + $"Draw its numbers with Numbers(\"…\", pooled: true), which has {Desk.PoolSize} variants."
            );
        }

        var shared = MistakesOf(keys[0]).Zip(MistakesOf(keys[1]), (one, other) => Shared([one, other])).ToArray();
        var leftOut = $"A mistake of \"{id}\" depends on numbers that are not pooled, so only the feedback names it.";
        if (shared.Contains(null) && !remarks.Contains(leftOut))
        {
            remarks.Add(leftOut);
        }

        return new(Form.Of(keys[0].Shape, revealing: true), answer, keys[0].Tolerance)
        {
            Mistakes = [.. shared.OfType<PoolMistake>()],
        };
    }

    private MasterException Fault(string message) => new($"{master.Location}: {message}");
}
