/* Where the object of a display lives, and the ways in which it can move from there. Each leaves
 * the old place freed, so that the sanitizer sees any pointer that stayed behind. */
#ifndef TEST_CLASSES_HOMES_H
#define TEST_CLASSES_HOMES_H

#include <VK16xx.h>

#include <functional>
#include <vector>

#include "chips.h"

enum Move {
    BY_CONSTRUCTION,
    BY_ASSIGNMENT,
    BY_SWAP,
    IN_A_GROWING_VECTOR,
    ONTO_ITSELF,
    MOVES
};

struct Home {
    virtual ~Home() {}
    virtual VK16xxLite &lite() = 0;
    virtual VK16xx *plain() = 0; /* these two are null if it is not one */
    virtual VK16xxUI *ui() = 0;
    virtual void move(Move how) = 0;
    virtual void renew(bool byAssignment) = 0; /* or else by destruction */
};

template <typename Class> Class vacant() {
    return Class();
}
template <> inline VK16xxJoined vacant() {
    static VK16xxLite left, right;
    return VK16xxJoined(left, right);
}

template <typename Class> class HomeOf : public Home {
  public:
    explicit HomeOf(std::function<Class()> make) : make_(make) { place_.push_back(make_()); }

    VK16xxLite &lite() override { return place_[0]; }
    VK16xx *plain() override { return as<VK16xx>(&place_[0], 0); }
    VK16xxUI *ui() override { return as<VK16xxUI>(&place_[0], 0); }

    void move(Move how) override {
        Class &object = place_[0];
        if (how == IN_A_GROWING_VECTOR)
            return place_.reserve(place_.capacity() + 1);
        if (how == ONTO_ITSELF) {
            place_[0] = std::move(object);
            return;
        }
        std::vector<Class> next;
        if (how == BY_CONSTRUCTION)
            next.push_back(std::move(place_[0]));
        else
            next.push_back(vacant<Class>());
        if (how == BY_ASSIGNMENT)
            next[0] = std::move(object);
        if (how == BY_SWAP)
            std::swap(next[0], place_[0]);
        CHECK_INT(place_[0].show(8), VK16_BAD_ARGUMENT);
        CHECK_INT(place_[0].begin(), VK16_BAD_ARGUMENT);
        place_.swap(next);
    }

    void renew(bool byAssignment) override {
        if (byAssignment) {
            place_[0] = make_();
        } else {
            place_ = std::vector<Class>();
            place_.push_back(make_());
        }
    }

  private:
    template <typename Base> static Base *as(Base *object, int) { return object; }
    template <typename Base> static Base *as(void *, long) { return nullptr; }

    std::function<Class()> make_;
    std::vector<Class> place_;
};

#endif
