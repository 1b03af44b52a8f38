using static Markov.Exercises.Models;

namespace Markov.Exercises;

/// <summary>The chapters' questions that ask for equations, and not for their solution.</summary>
internal static class EquationQuestions
{
    public static Question MechanicBalance()
    {
        var machine = Chain.Discrete("[.9 .1 0; 0 .4 .6; .7 0 .3]", ["running", "waiting", "mending"]);
        return Ask("mechanic/balance", "Balance for the machine and the mechanic", () => BalanceOf(machine))
            .Mistake(
                () => "v_running = v_waiting = v_mending; v_running + v_waiting + v_mending = 1",
                "Those equations make all three states equally likely, which is what comes of using the rows of the "
                    + "matrix. The equation of a state collects what flows into it, and that is its column."
            )
            .Hints(
                "The machine is running now. In which states can it have been an hour ago?",
                "Each column of the matrix gives one equation. They fix only the ratios, so one more is needed."
            )
            .Solution(() =>
                [
                    "With r, w and m for the three states, the columns give",
                    "$v_r = 0.9 v_r + 0.7 v_m$ $v_w = 0.1 v_r + 0.4 v_w$ $v_m = 0.6 v_w + 0.3 v_m$",
                    "Any one of these follows from the other two, so add $v_r + v_w + v_m = 1$. The solution is",
                    machine.Stationary().Vector,
                ]
            )
            .Code(
                """"
                var answer = """
                    v_running = 0.9 v_running + 0.7 v_mending
                    v_waiting = 0.1 v_running + 0.4 v_waiting
                    v_running + v_waiting + v_mending = 1
                    """;
                """"
            );
    }

    public static Question LandFirstStep() =>
        Ask("land-use/equations", "First-step equations for the town", () => MeanTimesOf(LandUse, "residential"))
            .Mistake(
                () => "m_c = 0.7 m_c + 0.2 m_i; m_i = 0.1 m_c + 0.9 m_i; m_r = 0",
                "The first step takes time too. Count it in each equation."
            )
            .Mistake(
                () => "m_c = 1 + 0.7 m_c + 0.1 m_i; m_i = 1 + 0.2 m_c + 0.9 m_i; m_r = 0",
                "Those are the columns of the matrix. A first step leads out of a state, so it uses that state's row."
            )
            .Mistake(
                () => "m_c = 1 + 0.7 m_c + 0.2 m_i; m_i = 1 + 0.1 m_c + 0.9 m_i; m_r = 1 + 0.1 m_c + 0.1 m_i",
                "Your equation for `m_r` is true of the time to return. But here a plot that is residential already has "
                    + "nothing to wait for, so leave that equation out."
            )
            .Hints(
                "There is one equation for each state other than the target.",
                "A commercial plot takes one step, and is then in one of three states. How long is left in each case?"
            )
            .Solution(() =>
                [
                    "One step passes. If it ends at the target nothing is left to wait for, "
                        + "and otherwise the wait starts afresh:",
                    "$m_c = 1 + 0.7 m_c + 0.2 m_i$ $m_i = 1 + 0.1 m_c + 0.9 m_i$",
                    $"They give $m_c = {LandUse.FirstPassage("commercial", "residential").MeanTime}$ "
                        + $"and $m_i = {LandUse.FirstPassage("industrial", "residential").MeanTime}$ steps.",
                ]
            )
            .Code("""var answer = "m_c = 1 + 0.7 m_c + 0.2 m_i; m_i = 1 + 0.1 m_c + 0.9 m_i";""");

    public static Question LoanRepaid()
    {
        var loans = Chain.Discrete(
            "[1 0 0 0; .4 .2 0 .4; 0 0 1 0; .1 .1 .1 .7]",
            ["repaid", "current", "lost", "late"]
        );
        return Ask("loans/equations", "First-step equations for the loans", () => HittingOf(loans, "repaid"))
            .Mistake(
                () => HittingOf(loans, "lost"),
                "Those equations give the chance that the loan is lost. Which ending counts as success here?"
            )
            .Mistake(
                () => MeanTimesOf(loans, "repaid", "lost"),
                "Those equations give the mean time. A probability does not gain 1 with each step."
            )
            .Hints(
                "Take the state after one month as the cases.",
                "What is the chance of ending up repaid for a loan that is repaid already? And for one that is lost?"
            )
            .Solution(() =>
                [
                    "A repaid loan has $h = 1$, and a lost one has $h = 0$. The other two rows of the matrix give",
                    "$h_'current' = 0.4 + 0.2 h_'current' + 0.4 h_'late'$ $h_'late' = 0.1 + 0.1 h_'current' + 0.7 h_'late'$",
                    "This is $h = c + Th$, where $c$ is the column of $C$ for “repaid”. Its solution is $h = Nc$.",
                ]
            )
            .Code(
                """"
                var answer = """
                    h_current = 0.4 + 0.2 h_current + 0.4 h_late
                    h_late = 0.1 + 0.1 h_current + 0.7 h_late
                    """;
                """"
            );
    }

    public static Question TwoBarbers()
    {
        var (λ, μ) = (Symbol("λ"), Symbol("μ"));
        ContinuousChain<Symbolic> Shop(int fromTwo, int fromThree) =>
            Chain.Continuous((0, 1, λ), (1, 2, λ), (2, 3, λ), (1, 0, μ), (2, 1, fromTwo * μ), (3, 2, fromThree * μ));

        return Ask("barbers/balance", "Balance for two barbers", () => BalanceOf(Shop(2, 2)))
            .Mistake(
                () => BalanceOf(Shop(1, 1)),
                "Those equations have one barber. With two at work, either may finish first."
            )
            .Mistake(
                () => BalanceOf(Shop(2, 3)),
                "That serves the customer who is waiting, too. There are only two barbers."
            )
            .Hints(
                "Draw the ladder. How many barbers are at work in each state?",
                "Each of the three cuts gives one equation, and there are four unknowns."
            )
            .Solution(() =>
                [
                    "Customers come in at rate $λ$ until the shop is full. They leave at rate $μ$ for each busy barber. "
                        + "The three cuts give",
                    "$λ v_0 = μ v_1$ $λ v_1 = 2μ v_2$ $λ v_2 = 2μ v_3$",
                    "and the shares add up to 1. The balance equations of the four states are sums and differences "
                        + "of these, so they are right too.",
                ]
            )
            .Code(
                """"
                var answer = """
                    λ v0 = μ v1
                    λ v1 = 2μ v2
                    λ v2 = 2μ v3
                    v0 + v1 + v2 + v3 = 1
                    """;
                """"
            );
    }
}
